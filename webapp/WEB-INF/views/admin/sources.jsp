<v:admin title="${t['source.heading']}">
  <div class="columns">
    <section class="panel">
      <p>${t['source.hint']}</p>
      <ul class="downloads">
        <c:forEach var="source" items="${sources}">
          <li class="download">
            <div>
              <strong><a href="${root}/admin/sources/${source.id}">${source.name}</a></strong>
              <c:if test="${not empty source.checkedAt}">
                <small>${t.say('source.checked', [format.time(source.checkedAt)])}</small>
              </c:if>
              <small><v:source-schedule of="${source}"/></small>
            </div>
            <c:if test="${not empty source.lastRun}">
              <span><v:run-state of="${source.lastRun}"/></span>
            </c:if>
          </li>
        </c:forEach>
      </ul>
      <a class="btn" href="${root}/admin/import">${t['label.import-a-sheet']}</a>
    </section>
    <c:if test="${me.admin}">
      <v:post action="/admin/sources" cssClass="panel">
        <h2>${t['source.add']}</h2>
        <v:field name="name" label="${t['label.name']}" extra="required maxlength='100'"/>
        <v:field name="url" label="${t['source.url']}" hint="${t['source.url.hint']}" extra="inputmode='url'"/>
        <button class="btn btn-primary">${t['source.add']}</button>
      </v:post>
    </c:if>
  </div>
</v:admin>

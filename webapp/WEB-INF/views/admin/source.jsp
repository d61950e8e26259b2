<c:set var="self" value="/admin/sources/${source.id}"/>
<v:admin title="${source.name}">
  <jsp:attribute name="actions">
    <c:if test="${me.admin}">
      <v:post action="${self}" cssClass="buttons">
        <c:if test="${source.settings.paused or not empty source.nextRunAt}">
          <button class="btn" name="action" value="${source.settings.paused ? 'resume' : 'pause'}">
            ${t[source.settings.paused ? 'webhook.resume' : 'webhook.pause']}
          </button>
        </c:if>
        <button class="btn danger" name="action" value="remove" data-confirm="${t['source.remove-question']}">
          ${t['label.remove']}
        </button>
      </v:post>
    </c:if>
  </jsp:attribute>
  <jsp:body>
    <div class="halves">
      <div>
        <v:post action="${self}/runs" multipart="true" cssClass="panel">
          <v:field name="file" label="${t['source.file']}" type="file" hint="${t['source.file.hint']}"/>
          <div class="buttons">
            <button class="btn btn-primary">${t['source.run']}</button>
            <c:if test="${not empty source.settings.url}">
              <button class="btn" name="action" value="fetch">${t['source.fetch']}</button>
            </c:if>
            <span class="hint"><v:source-schedule of="${source}"/></span>
          </div>
        </v:post>
        <v:source-runs of="${results}" path="${self}"/>
      </div>
      <c:if test="${me.admin}">
        <v:source-form of="${source}"/>
      </c:if>
    </div>
  </jsp:body>
</v:admin>

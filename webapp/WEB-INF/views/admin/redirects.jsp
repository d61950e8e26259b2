<v:admin title="${t['redirect.heading']}">
  <v:post action="/admin/redirects" cssClass="panel">
    <p>${t['redirect.hint']}</p>
    <div class="beside">
      <v:field name="from" label="${t['redirect.from']}" hint="${t['redirect.from.hint']}" extra="required dir='ltr'"/>
      <v:field name="to" label="${t['redirect.to']}" hint="${t['redirect.to.hint']}" extra="required dir='ltr'"/>
    </div>
    <button class="btn btn-primary">${t['redirect.add']}</button>
  </v:post>
  <v:missed-addresses/>
  <section class="panel">
    <h2>${t.say('redirect.count', [format.number(results.total)])}</h2>
    <form class="toolbar" action="${root}/admin/redirects" role="search">
      <v:search label="${t['label.search']}"/>
    </form>
    <ul class="downloads">
      <c:forEach var="redirect" items="${results.items}">
        <li class="download">
          <div>
            <strong>${f:code(redirect.from)}</strong>
            <small><a href="${links.target(redirect.to)}" rel="noopener">${f:code(redirect.to)}</a></small>
          </div>
          <c:if test="${redirect.imported}"><span class="tag">${t['label.import']}</span></c:if>
          <v:post action="/admin/redirects/${redirect.id}/delete">
            <button class="btn btn-sm danger">
              ${t['label.delete']}<span class="visually-hidden"> ${redirect.from}</span>
            </button>
          </v:post>
        </li>
      </c:forEach>
    </ul>
    <v:pager of="${results}" path="/admin/redirects"/>
  </section>
</v:admin>

<c:set var="query" value="${site.query}"/>
<v:admin title="${t['label.specifications']}">
  <jsp:attribute name="actions">
    <a class="btn" href="${root}/admin/specs/layout">${t['spec.layout.heading']}</a>
  </jsp:attribute>
  <jsp:body>
    <section class="panel">
      <p class="hint">${t['spec.list.hint']}</p>
      <form class="toolbar" action="${root}/admin/specs" role="search">
        <v:search label="${t['label.search']}"/>
      </form>
      <c:if test="${empty results.items}">
        <p>${t['label.nothing-here']}</p>
      </c:if>
      <c:if test="${not empty results.items}">
        <v:post action="/admin/specs${query.only('q page')}">
          <v:merge-bar label="${t['spec.merge.name']}" hint="${t['spec.merge.name.hint']}">
            <c:forEach var="spec" items="${results.items}"><option value="${spec.name}"></option></c:forEach>
          </v:merge-bar>
          <v:table label="${t['label.specifications']}">
            <thead>
              <tr>
                <td class="tight"></td>
                <th>${t['label.name']}</th>
                <th>${t['spec.read-as']}</th>
                <th class="number">${t['label.products']}</th>
                <th>${t['attention.heading']}</th>
              </tr>
            </thead>
            <c:forEach var="spec" items="${results.items}">
              <v:spec-summary of="${spec}"/>
            </c:forEach>
          </v:table>
          <c:forEach var="name" items="${(empty form ? query : form).all('from')}">
            <c:if test="${not listedNames.contains(name)}">
              <v:check name="from" value="${name}" label="${name}" checked="true"/>
            </c:if>
          </c:forEach>
        </v:post>
        <v:pager of="${results}" path="/admin/specs"/>
      </c:if>
    </section>
  </jsp:body>
</v:admin>

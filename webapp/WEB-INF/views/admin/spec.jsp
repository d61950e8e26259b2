<c:set var="query" value="${'?name=' += f:url(spec.name)}"/>
<v:admin title="${spec.name}">
  <jsp:attribute name="actions">
    <a class="btn" href="${root}/admin/specs?from=${f:url(spec.name)}#f-to">${t['spec.merge.button']}</a>
    <a class="btn" href="${root}/admin/products?spec=${f:url(spec.name)}">
      ${t['label.products']} <span class="tag">${format.number(spec.products)}</span>
    </a>
  </jsp:attribute>
  <jsp:body>
    <div class="columns even">
      <v:spec-form of="${spec}" action="${'/admin/specs/one' += query}"/>
      <section class="panel">
        <v:doubted-values heading="${t['spec.unread.heading']}" items="${spec.unreadValues}"/>
        <v:doubted-values heading="${t['spec.far.heading']}" items="${spec.farValues}"/>
        <h2>${t['spec.values.heading']}</h2>
        <form class="toolbar" action="${root}/admin/specs/one" role="search">
          <input type="hidden" name="name" value="${spec.name}">
          <v:search label="${t['filter.find-value']}"/>
        </form>
        <c:if test="${not empty results.items}">
          <v:post action="${'/admin/specs/one/merge' += site.query.only('name q page')}">
            <v:merge-bar label="${t['spec.merge.value']}" hint="${t['spec.merge.value.hint']}">
              <c:forEach var="value" items="${results.items}"><option value="${value.text}"></option></c:forEach>
            </v:merge-bar>
            <v:table label="${t['spec.values.heading']}" cssClass="values">
              <c:forEach var="value" items="${results.items}">
                <tr>
                  <td class="tight"><v:merge-tick text="${value.text}"/></td>
                  <td>
                    ${value.text}
                    <c:if test="${not empty value.similar}">
                      ${' '}<span class="tag">${t.say('spec.similar', [value.similar])}</span>
                    </c:if>
                  </td>
                  <td class="number">
                    <a href="${root}/admin/products?filter.${f:url(spec.name)}=${f:url(value.text)}">
                      ${format.number(value.products)}
                    </a>
                  </td>
                </tr>
              </c:forEach>
            </v:table>
          </v:post>
          <v:pager of="${results}" path="/admin/specs/one"/>
        </c:if>
      </section>
    </div>
  </jsp:body>
</v:admin>

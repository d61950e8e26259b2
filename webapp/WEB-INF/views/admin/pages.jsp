<v:admin title="${t['page.heading']}">
  <jsp:attribute name="actions">
    <a class="btn btn-primary" href="${root}/admin/pages/new">${f:h(t['page.new'])}</a>
  </jsp:attribute>
  <jsp:body>
    <section class="panel">
      <c:if test="${empty pages}">
        <p>${f:h(t['page.none'])}</p>
      </c:if>
      <c:if test="${not empty pages}">
        <v:table label="${t['page.heading']}">
          <thead>
            <tr>
              <th>${f:h(t['label.title'])}</th>
              <th>${f:h(t['page.slug'])}</th>
              <c:if test="${not empty site.languages}">
                <th>${f:h(t['translation.missing'])}</th>
              </c:if>
            </tr>
          </thead>
          <c:forEach var="each" items="${pages}">
            <tr>
              <td>
                <a href="${root}/admin/pages/${each.id}">${f:h(each.title)}</a>
              </td>
              <td>${f:code(each.slug)}</td>
              <c:if test="${not empty site.languages}">
                <td>
                  <c:forEach var="language" items="${site.otherLanguages}">
                    <c:if test="${each.titleIn(language).fellBack}">
                      <span class="tag warning" lang="${language.tag}">${f:h(language.name)}</span>
                    </c:if>
                  </c:forEach>
                </td>
              </c:if>
            </tr>
          </c:forEach>
        </v:table>
      </c:if>
    </section>
  </jsp:body>
</v:admin>

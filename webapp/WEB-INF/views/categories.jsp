<v:page title="${t['label.categories']}">
  <jsp:attribute name="head">
    <v:canonical path="/categories" title="${t['label.categories']}"/>
  </jsp:attribute>
  <jsp:body>
    <h1>${t['label.categories']}</h1>
    <c:if test="${empty categories.firstChoice}">
      <p>${t['label.nothing-here']}</p>
    </c:if>
    <div class="category-index">
      <c:forEach var="category" items="${categories.firstChoice}">
        <section>
          <h2>
            <a href="${links.category(category.path)}">${f:shown(category.name)}</a>
            <small>(${format.number(category.count)})</small>
          </h2>
          <c:forEach var="below" items="${categories.below(category.path)}">
            <a href="${links.category(below.path)}">${f:shown(below.name)} <small>(${format.number(below.count)})</small></a>
          </c:forEach>
        </section>
      </c:forEach>
    </div>
  </jsp:body>
</v:page>

<v:page title="${t['label.downloads']}">
  <jsp:attribute name="head">
    <v:canonical path="/downloads${site.query.only('page')}" title="${t['label.downloads']}"/>
  </jsp:attribute>
  <jsp:body>
    <h1>${f:h(t['label.downloads'])}</h1>
    <form class="toolbar" action="${home}/downloads" role="search">
      <v:search label="${t['label.search-files-and-products']}"/>
    </form>
    <c:if test="${empty results.items}">
      <v:nothing path="/downloads"/>
    </c:if>
    <ul class="downloads">
      <c:forEach var="item" items="${results.items}">
        <v:download file="${item.file}" owner="${item.product}"/>
      </c:forEach>
    </ul>
    <v:pager of="${results}" path="/downloads"/>
  </jsp:body>
</v:page>

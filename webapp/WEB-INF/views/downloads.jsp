<v:page title="${t['label.downloads']}">
  <jsp:attribute name="head">
    <v:unindexed/>
    <v:canonical path="/downloads${site.query.only('page')}" title="${t['label.downloads']}"/>
  </jsp:attribute>
  <jsp:body>
    <h1>${t['label.downloads']}</h1>
    <v:more-for-customers/>
    <form class="toolbar" action="${home}/downloads" role="search">
      <v:search label="${t['label.search-files-and-products']}"/>
      <select class="form-select" name="type" aria-label="${t['document.type']}">
        <v:option value="" text="${t['document.any-type']}"/>
        <v:options of="document-type" chosen="${site.query.get('type')}"/>
      </select>
      <c:if test="${not empty languages}">
        <select class="form-select" name="language" aria-label="${t['language.label']}">
          <v:option value="" text="${t['document.any-language']}"/>
          <c:forEach var="tag" items="${languages}">
            <v:option value="${tag}" text="${format.languages([tag])}" chosen="${site.query.get('language')}"/>
          </c:forEach>
        </select>
      </c:if>
      <c:if test="${not empty categories}">
        <select class="form-select" name="category" aria-label="${t['label.category']}">
          <v:option value="" text="${t['label.all-products']}"/>
          <c:forEach var="path" items="${categories}">
            <v:option value="${path}" text="${tr.path(path).text}" chosen="${site.query.get('category')}"/>
          </c:forEach>
        </select>
      </c:if>
      <button class="btn">${t['label.filter']}</button>
    </form>
    <c:if test="${empty results.items}">
      <v:nothing path="/downloads"/>
    </c:if>
    <ul class="downloads">
      <c:forEach var="item" items="${results.items}">
        <v:download file="${item.file}" owner="${item.product}" passage="${item.passage}"/>
      </c:forEach>
    </ul>
    <v:pager of="${results}" path="/downloads"/>
  </jsp:body>
</v:page>

<v:page title="">
  <jsp:attribute name="head">
    <v:canonical path="/" title="${site.title}"/>
    <v:summary/>
  </jsp:attribute>
  <jsp:body>
    <section class="hero">
      <h1>${site.title}</h1>
      <c:if test="${not empty introduction}">
        <v:prose of="${introduction}"/>
      </c:if>
      <div class="toolbar">
        <form action="${home}/" role="search" aria-label="${t['label.products']}">
          <v:search label="${t['search.label']}" suggest="published"/>
        </form>
        <a class="btn btn-primary" href="${home}/products">${t.say('front.all-products', [format.number(count)])}</a>
      </div>
    </section>
    <c:if test="${not empty tiles}">
      <section class="more">
        <h2>${t['label.categories']}</h2>
        <v:category-tiles items="${tiles}" label="${t['label.categories']}"/>
        <c:if test="${hasMoreTiles}">
          <a class="btn" href="${home}/categories">${t['category.all']}</a>
        </c:if>
      </section>
    </c:if>
    <section class="more featured">
      <h2>${t[areChosen ? 'front.featured' : 'label.newest']}</h2>
      <ul class="cards">
        <c:forEach var="listing" items="${featured}">
          <v:card of="${listing}" heading="h3"/>
        </c:forEach>
      </ul>
    </section>
  </jsp:body>
</v:page>

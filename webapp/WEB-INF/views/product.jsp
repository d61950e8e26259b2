<c:set var="name" value="${tr.name(product)}"/>
<v:page title="${name.text}">
  <jsp:attribute name="head">
    <v:product-head of="${product}" name="${name}" picture="${listing.mainPicture}"/>
  </jsp:attribute>
  <jsp:body>
    <c:if test="${not product.live}">
      <p class="note warning">${t['product.draft-note']}</p>
    </c:if>
    <v:crumbs path="/" last="${name}"/>
    <article class="product${empty listing.gallery ? ' unpictured' : ''}">
      <v:gallery items="${listing.gallery}" name="${name}"/>
      <div class="facts">
        <c:if test="${not empty product.brand}">
          <a class="eyebrow" href="${links.brand(product.brand)}" rel="nofollow">${product.brand}</a>
        </c:if>
        <h1>${f:shown(name)}</h1>
        <v:price of="${product}"/>
        <v:tiers of="${product}"/>
        <v:availability of="${product}"/>
        <v:product-notes of="${product}"/>
        <v:variant-picker of="${picker}"/>
        <v:identifiers of="${product}"/>
        <v:product-buttons of="${product}"/>
        <v:more-for-customers/>
        <v:description of="${product}" blocks="${blocks}"/>
        <c:if test="${manySpecs}">
          <v:downloads of="${listing}" groups="${downloads}"/>
        </c:if>
        <v:specs groups="${specs}"/>
        <v:category-links of="${product}"/>
        <c:if test="${not manySpecs}">
          <v:downloads of="${listing}" groups="${downloads}"/>
        </c:if>
      </div>
    </article>
    <v:variant-table items="${variants}"/>
    <v:related-products groups="${related}"/>
    <v:lightbox/>
  </jsp:body>
</v:page>

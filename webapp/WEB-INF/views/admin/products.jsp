<c:set var="query" value="${site.query}"/>
<c:set
    var="withSpecs"
    scope="request"
    value="${query.get('view') eq 'table' or found.refinements.tabular or panel.filtersSpecs or not empty quantities
      or not empty query.get('category') or query.get('lacks') eq 'specs' or query.get('sort').contains('spec.')}"
/>
<c:set var="trash" value="${query.get('status') eq 'trash'}"/>
<v:admin title="${t[trash ? 'product.trash-heading' : 'label.products']}">
  <jsp:attribute name="actions">
    <v:remove-demo/>
    <v:exports query="${forExports.with('page', '')}"/>
    <a class="btn btn-primary" href="${root}/admin/products/new">${t['label.add-a-product']}</a>
  </jsp:attribute>
  <jsp:body>
    <c:if test="${bare}">
      <v:start/>
    </c:if>
    <v:troubled-runs/>
    <v:attention/>
    <section class="panel">
      <v:product-toolbar query="${query}"/>
      <c:if test="${panel.filtersSpecs or not empty quantities}">
        <v:chips path="/admin/products"/>
        <v:quantity-forms path="/admin/products"/>
      </c:if>
      <v:search-notes/>
      <c:if test="${empty results.items and not bare}">
        <v:nothing path="/admin/products"/>
      </c:if>
      <c:if test="${not empty results.items}">
        <v:post action="/admin/products/bulk${query.fields.isEmpty() ? '' : query.with('page', query.get('page'))}">
          <v:product-bulk-bar trash="${trash}"/>
          <v:product-table items="${results.items}" trash="${trash}"/>
        </v:post>
      </c:if>
      <v:pager of="${results}" path="/admin/products"/>
    </section>
  </jsp:body>
</v:admin>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The search and the filters of the staff's table. --%>
<%@ attribute name="query" required="true" type="vitrine.web.routing.Params" %>
<form class="toolbar" action="${root}/admin/products" role="search" autocomplete="off" data-tidy>
  <v:keep names="view"/>
  <v:search label="${t['search.label']}" suggest="all"/>
  <select class="form-select" name="status" aria-label="${t['label.status']}">
    <v:option value="" text="${t['label.published-and-drafts']}"/>
    <v:option value="published" text="${t['label.published']}" chosen="${query.get('status')}"/>
    <v:option value="drafts" text="${t['label.drafts']}" chosen="${query.get('status')}"/>
    <v:option value="trash" text="${t['label.trash']}" chosen="${query.get('status')}"/>
  </select>
  <select class="form-select" name="sort" aria-label="${t['label.sort-by']}">
    <v:sort-options chosen="${query.get('sort')}"/>
  </select>
  <v:value-choice name="category" any="${t['category.any']}" items="${known.categories}"/>
  <v:value-choice name="brand" any="${t['product.any-brand']}" items="${known.brands}"/>
  <select class="form-select" name="lacks" aria-label="${t['attention.heading']}">
    <v:option value="" text="${t['attention.any']}"/>
    <c:forTokens
      var="lack"
      items="photo price description category specs ${empty site.languages ? '' : 'translation'}"
      delims=" "
    >
      <v:option
        value="${lack}"
        text="${lack eq 'photo' ? t['label.no-photo'] : t.word('attention', lack)}"
        chosen="${query.flag('noPhoto') ? 'photo' : query.get('lacks')}"
      />
    </c:forTokens>
  </select>
  <c:set var="stock" value="${query.flag('inStock') ? 'in' : query.get('stock')}"/>
  <select class="form-select" name="stock" aria-label="${t['field.stock']}">
    <v:option value="" text="${t['product.any-stock']}"/>
    <v:option value="in" text="${t['availability.in-stock']}" chosen="${stock}"/>
    <v:option value="out" text="${t['availability.out-of-stock']}" chosen="${stock}"/>
    <v:option value="unknown" text="${t['product.stock-unknown']}" chosen="${stock}"/>
  </select>
  <select class="form-select" name="discontinued" aria-label="${t['field.discontinued']}">
    <v:option value="" text="${t['product.any-life']}"/>
    <v:option value="false" text="${t['product.not-discontinued']}" chosen="${query.get('discontinued')}"/>
    <v:option value="true" text="${t['field.discontinued']}" chosen="${query.get('discontinued')}"/>
  </select>
  <input class="form-control short" name="spec" value="${query.get('spec')}" placeholder="${t['field.spec']}" aria-label="${t['field.spec']}">
  <input class="form-control short" name="specValue" value="${query.get('specValue')}" placeholder="${t['label.value']}" aria-label="${t['label.value']}">
  <c:if test="${not empty query.get('change')}">
    <v:check name="change" value="${query.get('change')}" label="${t.say('change.number', [query.get('change')])}" checked="true"/>
  </c:if>
  <button class="btn">${t['label.filter']}</button>
  <details id="filters" class="spec-filters"${panel.findsValues or not empty faults ? ' open' : ''}>
    <summary>${t['filter.by-specs']}</summary>
    <c:forEach var="chip" items="${panel.unshown}">
      <c:if test="${chip.field.contains('.')}">
        <input type="hidden" name="${chip.field}" value="${chip.value}">
      </c:if>
    </c:forEach>
    <div class="filters">
      <v:bounds min="minPrice" max="maxPrice" legend="${t.say('label.price-in-currency', [site.settings.currency])}"/>
      <c:forEach var="facet" items="${found.refinements.facets}">
        <v:facet of="${facet}"/>
      </c:forEach>
    </div>
    <button class="btn btn-primary">${t['filter.apply']}</button>
  </details>
</form>

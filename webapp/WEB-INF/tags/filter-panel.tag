<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- A sidebar, and on a phone a drawer that opens as the target of a link. --%>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<section id="filters" class="filters" aria-labelledby="filters-heading">
  <header>
    <h2 id="filters-heading">${t['filter.heading']}</h2>
    <a class="btn" href="#main">${t['label.close']}</a>
  </header>
  <c:forEach var="chip" items="${panel.unshown}">
    <input type="hidden" name="${chip.field}" value="${chip.value}">
  </c:forEach>
  <c:if test="${not empty panel.tree}">
    <nav class="tree" aria-label="${t['label.categories']}">
      <h3>${t['label.categories']}</h3>
      <c:forEach var="branch" items="${panel.tree}">
        <a
          class="depth-${branch.depth lt 3 ? branch.depth : 3}"
          href="${links.listIn(path, site.query, branch.path)}"${f:attribute('rel', site.narrowed ? 'nofollow' : '')}
          aria-current="${branch.chosen}"
        >${f:shown(tr.word(branch.name))} <small>${format.number(branch.count)}</small></a>
      </c:forEach>
    </nav>
  </c:if>
  <c:if test="${found.refinements.byStock or panel.inStock}">
    <v:check name="inStock" label="${t['availability.in-stock']}" checked="${panel.inStock}"/>
  </c:if>
  <v:ticks name="brand" legend="${t['label.brand']}" items="${found.refinements.brands}"/>
  <c:if test="${site.showsPrices}">
    <v:bounds min="minPrice" max="maxPrice" legend="${t.say('label.price-in-currency', [site.settings.currency])}"/>
  </c:if>
  <c:forEach var="facet" items="${found.refinements.facets}">
    <v:facet of="${facet}"/>
  </c:forEach>
  <footer>
    <button class="btn btn-primary">${t['filter.apply']}</button>
  </footer>
</section>

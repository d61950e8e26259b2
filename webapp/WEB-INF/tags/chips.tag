<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The number of results, and what narrows them. --%>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<c:set var="page" value="${links.page(path)}"/>
<div class="chips">
  <span role="status">
    ${results.total eq 1 ? t['catalogue.results.one'] : t.say('catalogue.results.many', [results.total])}
  </span>
  <c:forEach var="chip" items="${panel.chips}">
    <a href="${links.list(path, site.query.without(chip.field, chip.value))}" rel="nofollow">
      <span class="visually-hidden">${t['label.remove-the-filter']}</span>
      ${chip.text}
      <v:icon name="close"/>
    </a>
  </c:forEach>
  <c:forEach var="quantity" items="${quantities}" varStatus="at">
    <details class="menu quantity">
      <summary>${quantity.text}</summary>
      <div>
        <div class="bounds">
          <input class="form-control" form="quantity-${at.index}" name="quantityMin" value="${quantity.min}" placeholder="${t['label.from']}" aria-label="${t['label.from']}">
          <input class="form-control" form="quantity-${at.index}" name="quantityMax" value="${quantity.max}" placeholder="${t['label.up-to']}" aria-label="${t['label.up-to']}">
        </div>
        <button class="btn btn-primary btn-sm" form="quantity-${at.index}">${t['filter.quantity.change']}</button>
        <c:forEach var="choice" items="${quantity.choices}">
          <a href="${page}${choice.query}" rel="nofollow">${t.say('filter.quantity.instead', [choice.label])}</a>
        </c:forEach>
        <a href="${links.list(path, quantity.removed)}" rel="nofollow">${t['label.remove']}</a>
      </div>
    </details>
  </c:forEach>
</div>
<c:forEach var="facet" items="${found.refinements.facets}">
  <c:if test="${facet.filtered and facet.missing gt 0 and not empty facet.range and not panel.isOn('missing.' += facet.name)}">
    <v:left-out count="${facet.missing}" label="${facet.label}" href="${page += site.query.with('missing.' += facet.name, 'true')}"/>
  </c:if>
</c:forEach>
<c:forEach var="quantity" items="${quantities}">
  <c:set var="field" value="${'missing.' += quantity.read.name}"/>
  <c:if test="${quantity.read.missing gt 0 and not panel.isOn(field)}">
    <v:left-out count="${quantity.read.missing}" label="${quantity.read.label}" href="${page += site.query.with(field, 'true')}"/>
  </c:if>
</c:forEach>

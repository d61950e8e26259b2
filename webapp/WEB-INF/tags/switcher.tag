<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- Leads to the same page, with its filters, in each language. --%>
<c:if test="${not empty site.languages}">
  <details class="menu end switcher">
    <summary>
      <span class="visually-hidden">${t['language.label']} </span>${tr.language.name}
    </summary>
    <div>
      <c:forEach var="each" items="${site.languages}">
        <c:set var="there" value="${links.in(each)}"/>
        <c:set var="same" value="${opensCategory and site.path ne '/' ? there.category(categoryPath) : there.page(site.samePage)}"/>
        <a
          href="${empty requestScope.product ? same : there.product(product)}"
          lang="${each.tag}"
          hreflang="${each.tag}"
          aria-current="${each eq tr.language}"
        >
          ${each.name}
        </a>
      </c:forEach>
    </div>
  </details>
</c:if>

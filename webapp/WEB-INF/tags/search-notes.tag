<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<c:if test="${found.near and results.total gt 0}">
  <p class="note warning" role="status">${t['search.near']}</p>
</c:if>
<c:if test="${found.plainSearch}">
  <p class="note warning" role="status">${t['search.index.plain-results']}</p>
</c:if>

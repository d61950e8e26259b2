<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- Keeps a list that is searched, filtered or sorted out of search engines. --%>
<c:if test="${site.narrowed}">
  <meta name="robots" content="noindex, nofollow">
</c:if>

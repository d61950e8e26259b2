<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The page's description for search engines and link previews, if it has one. --%>
<c:if test="${not empty summary}">
  <meta name="description" content="${summary}">
  <meta property="og:description" content="${summary}">
</c:if>

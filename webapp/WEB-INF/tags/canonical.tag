<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- A page's own address, and those in the other languages. It is a path's or a product's. --%>
<%@ attribute name="path" %>
<%@ attribute name="of" type="vitrine.catalog.Product" %>
<%@ attribute name="title" required="true" %>
<c:set var="url" value="${links.absolute(empty of ? links.page(path) : links.product(of))}"/>
<link rel="canonical" href="${f:h(url)}">
<c:forEach var="each" items="${site.languages}">
  <c:set var="there" value="${links.in(each)}"/>
  <c:set var="other" value="${links.absolute(empty of ? there.page(path) : there.product(of))}"/>
  <link rel="alternate" hreflang="${each.tag}" href="${f:h(other)}">
  <c:if test="${each.isMain()}">
    <link rel="alternate" hreflang="x-default" href="${f:h(other)}">
  </c:if>
</c:forEach>
<meta property="og:url" content="${f:h(url)}">
<meta property="og:title" content="${f:h(title)}">
<meta property="og:site_name" content="${f:h(site.title)}">

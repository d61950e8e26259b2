<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- A page's own address, and those in the other languages. It is a path's or a product's. With a category, the path is a query below that. --%>
<%@ attribute name="path" type="java.lang.Object" %>
<%@ attribute name="of" type="vitrine.catalog.Product" %>
<%@ attribute name="title" required="true" type="java.lang.Object" %>
<%@ attribute name="category" type="java.lang.Object" %>
<c:set
  var="url"
  value="${links.absolute(not empty category ? links.category(category) += path : empty of ? links.page(path) : links.product(of))}"
/>
<link rel="canonical" href="${url}">
<c:forEach var="each" items="${site.languages}">
  <c:set var="there" value="${links.in(each)}"/>
  <c:set
    var="other"
    value="${links.absolute(not empty category ? there.category(category) += path : empty of ? there.page(path) : there.product(of))}"
  />
  <link rel="alternate" hreflang="${each.tag}" href="${other}">
  <c:if test="${each.isMain()}">
    <link rel="alternate" hreflang="x-default" href="${other}">
  </c:if>
</c:forEach>
<meta property="og:url" content="${url}">
<meta property="og:title" content="${title}">
<meta property="og:site_name" content="${site.title}">

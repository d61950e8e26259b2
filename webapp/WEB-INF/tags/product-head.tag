<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- What search engines and link previews read of a product. --%>
<%@ attribute name="of" required="true" type="vitrine.catalog.Product" %>
<%@ attribute name="name" required="true" type="vitrine.language.Shown" %>
<%@ attribute name="picture" required="true" type="vitrine.media.MediaFile" %>
<v:canonical of="${of.head}" title="${name.text}"/>
<meta property="og:type" content="product">
<v:summary/>
<c:if test="${not empty picture}">
  <meta property="og:image" content="${links.absolute(links.sized(picture, 1200))}">
</c:if>
<script type="application/ld+json">${structuredData}</script>

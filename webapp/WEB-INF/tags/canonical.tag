<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="url" required="true" %>
<%@ attribute name="title" required="true" %>
<link rel="canonical" href="${f:h(links.absolute(url))}">
<meta property="og:url" content="${f:h(links.absolute(url))}">
<meta property="og:title" content="${f:h(title)}">
<meta property="og:site_name" content="${f:h(site.title)}">

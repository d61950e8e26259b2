<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="of" required="true" type="vitrine.web.view.Prose" %>
<div class="prose"${f:lang(of.source)}>${of.html}</div>

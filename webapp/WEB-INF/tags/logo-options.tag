<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="chosen" required="true" %>
<v:option value="" text="${t.none}"/>
<c:forEach var="logo" items="${logos}"><v:option value="${logo.id}" text="${logo.shownName}" chosen="${chosen}"/></c:forEach>

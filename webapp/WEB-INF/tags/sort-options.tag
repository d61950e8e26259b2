<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="chosen" required="true" %>
<v:option value="name" text="${t.name}" chosen="${chosen}"/>
<v:option value="price" text="${t.lowest_price}" chosen="${chosen}"/>
<v:option value="-price" text="${t.highest_price}" chosen="${chosen}"/>
<v:option value="newest" text="${t.newest}" chosen="${chosen}"/>

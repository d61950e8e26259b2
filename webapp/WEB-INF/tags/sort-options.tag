<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="chosen" required="true" type="java.lang.Object" %>
<v:option
  value=""
  text="${t[empty site.query.get('q') and empty site.query.get('search') ? 'search.no-order' : 'search.usual-order']}"
/>
<v:option value="name" text="${t['label.name']}" chosen="${chosen}"/>
<c:if test="${site.showsPrices}">
  <v:option value="price" text="${t['label.lowest-price']}" chosen="${chosen}"/>
  <v:option value="-price" text="${t['label.highest-price']}" chosen="${chosen}"/>
</c:if>
<v:option value="newest" text="${t['label.newest']}" chosen="${chosen}"/>
<c:set var="offered" value="${empty chosen or ['name', 'price', '-price', 'newest'].contains(chosen)}"/>
<c:forEach var="heading" items="${headings}">
  <c:set var="down" value="${'-' += heading.key}"/>
  <c:set var="offered" value="${offered or chosen eq heading.key or chosen eq down}"/>
  <v:option value="${heading.key}" text="${t.say('list.sort.up', [heading.label])}" chosen="${chosen}"/>
  <v:option value="${down}" text="${t.say('list.sort.down', [heading.label])}" chosen="${chosen}"/>
</c:forEach>
<c:if test="${not offered}">
  <v:option value="${chosen}" text="${t['list.sort.present']}" chosen="${chosen}"/>
</c:if>

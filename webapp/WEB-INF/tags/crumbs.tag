<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<%@ attribute name="last" type="vitrine.language.Shown" %>
<nav class="crumbs" aria-label="${t['label.breadcrumbs']}">
  <a href="${links.list(path, '')}">${t['label.all-products']}</a>
  <c:forEach var="level" items="${trail}">
    <c:set var="filtered" value="${home}${path}?category=${f:url(level.value)}"/>
    <a href="${path eq '/' ? links.category(level.value) : filtered}">${f:shown(tr.word(level.name))}</a>
  </c:forEach>
  <c:if test="${not empty last}">
    <span aria-current="page">${f:shown(last)}</span>
  </c:if>
</nav>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="path" required="true" %>
<%@ attribute name="last" type="vitrine.language.Shown" %>
<nav class="crumbs" aria-label="${f:h(t['label.breadcrumbs'])}">
  <a href="${home}${path}">${f:h(t['label.all-products'])}</a>
  <c:forEach var="level" items="${trail}">
    <a href="${home}${path}?category=${f:h(f:url(level.value))}">${f:shown(tr.word(level.name))}</a>
  </c:forEach>
  <c:if test="${not empty last}">
    <span aria-current="page">${f:shown(last)}</span>
  </c:if>
</nav>

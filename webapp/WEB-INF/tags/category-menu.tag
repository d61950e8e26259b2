<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<c:set var="offered" value="${links.categories.firstChoice}"/>
<c:if test="${not empty offered}">
  <details class="menu categories">
    <summary>${t['label.categories']}</summary>
    <div>
      <c:forEach var="category" items="${offered}" end="23">
        <a href="${links.category(category.path)}">${f:shown(category.name)}</a>
      </c:forEach>
      <a class="all" href="${home}/categories">${t['category.all']}</a>
    </div>
  </details>
</c:if>

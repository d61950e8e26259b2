<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="items" required="true" type="java.util.List" %>
<%@ attribute name="label" required="true" type="java.lang.Object" %>
<c:forEach var="tile" items="${items}">
  <c:set var="pictures" value="${pictures + (empty tile.picture ? 0 : 1)}"/>
</c:forEach>
<%-- Where most have no picture, a row of empty frames would look broken. --%>
<c:set var="pictured" value="${2 * pictures ge items.size()}"/>
<nav aria-label="${label}">
  <ul class="category-tiles${pictured ? '' : ' plain'}">
    <c:forEach var="tile" items="${items}" varStatus="at">
      <li>
        <c:if test="${pictured}">
          <div class="frame">
            <c:if test="${empty tile.picture}">
              <v:icon name="picture"/>
            </c:if>
            <c:if test="${not empty tile.picture}">
              <v:picture file="${tile.picture}" largest="600" sizes="(min-width: 900px) 240px, 46vw" eager="${at.index lt 4}"/>
            </c:if>
          </div>
        </c:if>
        <a class="stretched-link" href="${links.category(tile.category.path)}">${f:shown(tile.category.name)}</a>
        <small>(${format.number(tile.category.count)})</small>
      </li>
    </c:forEach>
  </ul>
</nav>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="items" required="true" type="java.util.List" %>
<%@ attribute name="heading" required="true" %>
<c:if test="${not empty items}">
  <p class="eyebrow">${f:h(heading)}</p>
  <dl>
    <c:forEach var="item" items="${items}">
      <dt>
        <code>${f:h(item.name)}</code>
        <small>${f:h(item.type)}</small>
      </dt>
      <dd>${f:h(item.description)}</dd>
    </c:forEach>
  </dl>
</c:if>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- A product's specifications, in their groups. --%>
<%@ attribute name="groups" required="true" type="java.util.List" %>
<c:if test="${not empty groups}">
  <h2>${t['label.specifications']}</h2>
  <c:forEach var="group" items="${groups}">
    <c:if test="${not empty group.heading.text}">
      <h3 class="eyebrow spec-group">${f:shown(group.heading)}</h3>
    </c:if>
    <table class="specs">
      <c:forEach var="row" items="${group.rows}">
        <tr>
          <th scope="row">${f:shown(row.label)}</th>
          <td>
            <c:if test="${empty row.address}">${f:shown(row.value)}</c:if>
            <c:if test="${not empty row.address}"><a href="${row.address}" rel="nofollow noopener">${row.value}</a></c:if>
          </td>
        </tr>
      </c:forEach>
    </table>
  </c:forEach>
</c:if>

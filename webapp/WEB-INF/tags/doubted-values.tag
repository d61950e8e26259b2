<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- Values of one name that staff should look at, each with a link to its products. --%>
<%@ attribute name="heading" required="true" type="java.lang.Object" %>
<%@ attribute name="items" required="true" type="java.util.List" %>
<c:if test="${not empty items}">
  <h2>${heading}</h2>
  <ul class="doubted">
    <c:forEach var="value" items="${items}">
      <li>
        <a href="${root}/admin/products?filter.${f:url(spec.name)}=${f:url(value.text)}">${value.text}</a>
        <small>${format.number(value.products)}</small>
      </li>
    </c:forEach>
  </ul>
</c:if>

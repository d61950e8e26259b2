<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The forms that the chips of quantities belong to. They stand apart, since the chips are within another form. --%>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<c:forEach var="quantity" items="${quantities}" varStatus="at">
  <form id="quantity-${at.index}" action="${links.page(path)}" autocomplete="off" data-tidy>
    <c:forEach var="field" items="${quantity.rest.fields}">
      <v:hidden name="${field.key}" values="${field.value}"/>
    </c:forEach>
  </form>
</c:forEach>

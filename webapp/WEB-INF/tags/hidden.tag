<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="name" required="true" %>
<%@ attribute name="values" required="true" type="java.util.List" %>
<c:forEach var="value" items="${values}">
  <input type="hidden" name="${f:h(name)}" value="${f:h(value)}">
</c:forEach>

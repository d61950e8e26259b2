<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="items" required="true" type="java.util.List" %>
<c:forEach var="change" items="${items}">
  <small>${f:h(t.fieldName(change.field))}: <del>${f:h(change.from)}</del> → <ins>${f:h(change.to)}</ins></small>
</c:forEach>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- An item's cells in a list's columns of specifications. --%>
<%@ attribute name="of" required="true" type="vitrine.listing.Hit" %>
<c:forEach var="cell" items="${of.cells}" varStatus="at">
  <td class="${headings[at.index].number ? 'spec number' : 'spec'}"><v:spec-value of="${cell}"/></td>
</c:forEach>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- A specification's value, with its condition beside it. --%>
<%@ attribute name="of" required="true" type="vitrine.listing.ShownValue" %>
<c:choose>
  <c:when test="${of.isNone()}">–</c:when>
  <c:when test="${not empty of.address}"><a href="${of.address}" rel="nofollow noopener">${of.text}</a></c:when>
  <c:when test="${of.number}">${f:code(of.text)}</c:when>
  <c:otherwise>${f:shown(of.text)}</c:otherwise>
</c:choose>
<c:if test="${not empty of.condition}">${' '}<small class="condition">${f:code(of.condition)}</small></c:if>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="path" required="true" %>
<%@ attribute name="to" required="true" %>
<%@ attribute name="usable" required="true" type="java.lang.Boolean" %>
<%@ attribute name="label" required="true" %>
<c:choose>
  <c:when test="${usable}"><a
    href="${home}${path}${f:h(site.query.with('page', to))}"
    aria-label="${f:h(label)}"
  ><jsp:doBody/></a></c:when>
  <c:otherwise><span aria-hidden="true"><jsp:doBody/></span></c:otherwise>
</c:choose>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<%@ attribute name="to" required="true" type="java.lang.Object" %>
<%@ attribute name="usable" required="true" type="java.lang.Boolean" %>
<%@ attribute name="label" required="true" type="java.lang.Object" %>
<c:choose>
  <c:when test="${usable}"><a
    href="${home}${path}${site.query.with('page', to)}"
    aria-label="${label}"
    ${f:attribute('rel', site.narrowed ? 'nofollow' : '')}
  ><jsp:doBody/></a></c:when>
  <c:otherwise><span aria-hidden="true"><jsp:doBody/></span></c:otherwise>
</c:choose>

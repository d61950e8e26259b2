<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="name" required="true" %>
<c:if test="${not empty faults[name]}">
  <p class="fault">${f:h(faults[name])}</p>
</c:if>

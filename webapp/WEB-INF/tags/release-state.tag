<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="of" required="true" type="vitrine.release.Release" %>
<%@ attribute name="latest" required="true" %>
<c:if test="${of.label eq latest}">
  <span class="tag accent">${f:h(t['release.latest'])}</span>
</c:if>
<c:if test="${of.prerelease}">
  <span class="tag">${f:h(t['release.prerelease'])}</span>
</c:if>
<c:if test="${of.withdrawn}">
  <span class="tag warning">${f:h(t['release.withdrawn'])}</span>
</c:if>

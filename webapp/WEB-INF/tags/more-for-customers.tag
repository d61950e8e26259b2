<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- Tells a visitor that customers get more files, and nothing about those. --%>
<c:if test="${moreForCustomers}">
  <p class="hint more-for-customers"><a href="${links.page(site.signInPath)}" rel="nofollow">${t['file.more-for-customers']}</a></p>
</c:if>

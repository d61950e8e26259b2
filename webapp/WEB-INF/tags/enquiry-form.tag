<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The form that the buttons which add a product to the enquiry belong to. It stands apart, since they may be within another. --%>
<c:if test="${site.look.takesEnquiries}">
  <form id="enquire" method="post" action="${home}/enquiry/add">
    <c:if test="${me.signedIn}">
      <input type="hidden" name="csrf" value="${site.csrf}">
    </c:if>
    <input type="hidden" name="back" value="${site.samePage}">
    <%-- The Enter key presses a form's first button, which must not be that of a product. --%>
    <button hidden>${t['enquiry.add']}</button>
  </form>
</c:if>

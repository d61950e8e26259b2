<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- Adds a product of a list to the enquiry. --%>
<%@ attribute name="of" required="true" type="vitrine.catalog.Product" %>
<c:if test="${site.look.takesEnquiries}">
  <button class="btn btn-sm enquire" form="enquire" name="id" value="${of.id}">
    ${t['enquiry.add']}<span class="visually-hidden">: ${f:shown(tr.name(of))}</span>
  </button>
</c:if>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- Adds a product of a list to the enquiry. Quantities that were typed for other products go along. --%>
<%@ attribute name="of" required="true" type="vitrine.catalog.Product" %>
<%-- Whether a plus sign stands for the button's words, as in a table. --%>
<%@ attribute name="narrow" type="java.lang.Boolean" %>
<c:if test="${site.look.takesEnquiries}">
  <div class="adding">
    <input
        class="form-control form-control-sm"
        form="enquire"
        name="quantity.${of.id}"
        placeholder="1"
        inputmode="numeric"
        aria-label="${t['enquiry.quantity']}: ${tr.name(of).text}"
    >
    <button class="btn btn-sm enquire" form="enquire" name="id" value="${of.id}" title="${t['enquiry.add']}">
      <c:if test="${narrow}"><v:icon name="plus"/></c:if>
      <span class="${narrow ? 'visually-hidden' : ''}">${t['enquiry.add']}</span><span class="visually-hidden">: ${f:shown(tr.name(of))}</span>
    </button>
  </div>
</c:if>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- What a reader can do with a product. --%>
<%@ attribute name="of" required="true" type="vitrine.catalog.Product" %>
<c:if test="${site.look.takesEnquiries and of.live}">
  <v:enquiry-form/>
  <div class="buttons enquiring">
    <label for="quantity">${t['enquiry.quantity']}</label>
    <input class="form-control" id="quantity" form="enquire" name="quantity.${of.id}" placeholder="1" inputmode="numeric">
    <button class="btn${empty of.text('BUY_URL') ? ' btn-primary' : ''}" form="enquire" name="id" value="${of.id}">
      ${t['enquiry.add']}
    </button>
  </div>
</c:if>
<div class="buttons calls">
  <c:if test="${not empty of.text('BUY_URL') and not of.discontinued}">
    <a class="btn btn-primary" href="${of.text('BUY_URL')}" rel="noopener">${t['label.buy']}</a>
  </c:if>
  <c:if test="${site.look.takesEnquiries and of.live}">
    <a class="btn" href="${home}/enquiry?about=${of.id}" rel="nofollow">${t['label.ask-about-this-product']}</a>
  </c:if>
  <a class="btn" href="${home}/compare?id=${of.id}" rel="nofollow" data-compare="${of.id}">${t['compare.heading']}</a>
  <c:set var="generated" value="${home}/products/${of.id}/datasheet.pdf"/>
  <a class="btn" href="${empty dataSheet ? generated : links.file(dataSheet)}" rel="nofollow">${t['document-type.datasheet']}</a>
  <c:if test="${me.staff}">
    <a class="btn" href="${root}/admin/products/${of.id}">${t['label.edit']}</a>
  </c:if>
</div>

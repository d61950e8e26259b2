<v:page title="${t['enquiry.sent']}">
  <div class="nothing">
    <h1>${t['enquiry.sent']}</h1>
    <c:if test="${not empty reference}">
      <p>${f:withCode(t, 'enquiry.sent.reference', reference)}</p>
    </c:if>
    <a class="btn btn-primary" href="${home}/products">${t['label.browse-the-products']}</a>
  </div>
</v:page>

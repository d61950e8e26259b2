<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="of" required="true" type="vitrine.catalog.Product" %>
<%-- Whether to leave out the owner's note, as where a column's heading has it. --%>
<%@ attribute name="bare" type="java.lang.Boolean" %>
<c:set var="pricing" value="${of.pricing}"/>
<p class="price">
  <c:choose>
    <c:when test="${not site.showsPrices}"><small>${t['product.price-after-sign-in']}</small></c:when>
    <c:when test="${empty of.leastPaid}">${t['label.price-on-request']}</c:when>
    <c:when test="${of.family}">
      <span>${f:withCode(t, 'product.price-from', format.money(of.leastPaid))}</span>
    </c:when>
    <c:when test="${empty pricing.salePrice}">${f:code(format.money(pricing.price))}</c:when>
    <c:otherwise>
      <span>${f:code(format.money(pricing.salePrice))}</span>
      <s>
        <span class="visually-hidden">${t['label.regular-price']} </span>${f:code(format.money(pricing.price))}
      </s>
      <span class="tag accent">${f:code('−' += format.percent(pricing.discountPercent))}</span>
    </c:otherwise>
  </c:choose>
  <c:if test="${not bare and not empty of.leastPaid and not empty site.look.priceNote}">
    <small>${f:shown(tr.word(site.look.priceNote))}</small>
  </c:if>
</p>

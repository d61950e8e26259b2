<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The price, the discount and the stock on the product form. --%>
<section class="panel">
  <v:field
    name="price"
    label="${t.say('label.price-in-currency', [site.settings.currency])}"
    extra="inputmode='decimal'"
    hint="${t['product.price.hint']}"
  />
  <v:field name="discountPercent" label="${t['label.discount-in-percent']}" extra="inputmode='decimal'"/>
  <v:field
    name="salePrice"
    label="${t['label.sale-price']}"
    extra="inputmode='decimal'"
    hint="${t['product.discount.hint']}"
  />
  <v:field name="saleFrom" label="${t['field.sale-start']}" type="date"/>
  <v:field name="saleUntil" label="${t['field.sale-end']}" type="date" hint="${t['product.sale-dates.hint']}"/>
  <v:field name="tiers" label="${t['field.tiers']}" type="textarea" extra="rows='3'" hint="${t['product.tiers.hint']}"/>
  <v:field name="stock" label="${t['field.stock']}" extra="inputmode='numeric'" hint="${t['product.stock.hint']}"/>
</section>

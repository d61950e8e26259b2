<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- One line of a visitor's list: a product, a choice among some, or text. --%>
<%@ attribute name="of" required="true" type="java.lang.Object" %>
<%@ attribute name="place" required="true" type="java.lang.Integer" %>
<c:set var="wish" value="${of.row.wish}"/>
<c:set var="called" value="${empty of.product ? wish.text : tr.name(of.product).text}"/>
<c:set var="field" value="quantity-${place}"/>
<li class="download">
  <div>
    <input type="hidden" name="text" value="${wish.text}">
    <input type="hidden" name="choices" value="${wish.choices}">
    <c:if test="${not empty of.product}">
      <strong><a href="${links.product(of.product)}">${f:shown(tr.name(of.product))}</a></strong>
      <small>${f:code(of.product.sku)}</small>
      <c:if test="${of.product.discontinued}"><span class="tag warning">${t['field.discontinued']}</span></c:if>
      <c:set var="each" value="${of.product.paidEach(wish.quantity)}"/>
      <c:choose>
        <c:when test="${not empty each and each ne of.product.leastPaid}">
          <p class="price">
            <span>${f:withCode(t, 'enquiry.price-each', format.money(each))}</span>
            <small>${f:shown(tr.word(site.look.priceNote))}</small>
          </p>
        </c:when>
        <c:otherwise>
          <v:price of="${of.product}"/>
        </c:otherwise>
      </c:choose>
      <v:tiers of="${of.product}"/>
      <c:if test="${not empty wish.text}">
        <p class="hint">${t['enquiry.as-written']} <bdi>${wish.text}</bdi></p>
      </c:if>
    </c:if>
    <c:if test="${empty of.product}">
      <strong><bdi>${wish.text}</bdi></strong>
      <small>${t[empty of.choices ? 'enquiry.line.text' : 'enquiry.line.doubtful']}</small>
    </c:if>
    <c:if test="${empty of.choices}">
      <input type="hidden" name="product" value="${empty of.product ? '' : of.product.id}">
    </c:if>
    <c:if test="${not empty of.choices}">
      <c:if test="${of.product.discontinued}"><p class="hint">${t['enquiry.line.successor']}</p></c:if>
      <select class="form-select" name="product" aria-label="${t['subject.product']}: ${called}">
        <c:if test="${not empty wish.text}">
          <option value="">${t['enquiry.line.keep-text']}</option>
        </c:if>
        <c:forEach var="choice" items="${of.choices}">
          <c:set var="label" value="${choice.sku += ' ' += tr.name(choice).text}"/>
          <v:option value="${choice.id}" text="${label.strip()}" chosen="${wish.productId}"/>
        </c:forEach>
      </select>
    </c:if>
    <v:fault name="${field}"/>
  </div>
  <div class="buttons enquiring">
    <input
      class="form-control"
      id="f-${field}"
      name="quantity"
      value="${of.row.quantity}"
      inputmode="numeric"
      aria-label="${t['enquiry.quantity']}: ${called}"
      ${f:attribute('aria-invalid', empty faults[field] ? '' : 'true')}
    >
    <button class="btn btn-sm" name="remove" value="${place}" formnovalidate>
      ${t['label.remove']}<span class="visually-hidden"> ${called}</span>
    </button>
  </div>
</li>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- What was asked for, with the prices that the buyer saw. --%>
<%@ attribute name="of" required="true" type="vitrine.enquiry.Enquiry" %>
<c:if test="${not empty of.lines}">
  <v:table label="${t['label.products']}">
    <thead>
      <tr>
        <th class="number">${t['enquiry.quantity']}</th>
        <th>${t['label.sku']}</th>
        <th>${t['label.name']}</th>
        <th class="number">${t.say('label.price-in-currency', [of.currency])}</th>
      </tr>
    </thead>
    <c:forEach var="line" items="${of.lines}">
      <tr>
        <td class="number">${format.number(line.quantity)}</td>
        <td class="text-nowrap">${f:code(line.sku)}</td>
        <td class="text-break">
          <c:if test="${not empty line.productId}">
            <a href="${root}/admin/products/${line.productId}">${line.name}</a><br>
          </c:if>
          <c:if test="${not empty line.text}">
            <small>${t['enquiry.as-written']} <bdi>${line.text}</bdi></small>
          </c:if>
        </td>
        <td class="number">${empty line.unitPrice ? '–' : line.unitPrice.replace('.', format.decimalMark.toString())}</td>
      </tr>
    </c:forEach>
  </v:table>
</c:if>

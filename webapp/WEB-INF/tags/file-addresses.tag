<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The addresses by which other systems reach a product's files. --%>
<%@ attribute name="of" required="true" type="vitrine.catalog.Product" %>
<%@ attribute name="items" required="true" type="java.util.List" %>
<section class="panel">
  <h2>${t['product.addresses']}</h2>
  <c:choose>
    <c:when test="${empty links.fileOf(of, items[0])}">
      <p class="hint">${t['product.addresses.none']}</p>
    </c:when>
    <c:otherwise>
      <p class="hint">${t['product.addresses.hint']}</p>
      <c:forEach var="address" items="${items}">
        <v:address
          url="${links.fileOf(of, address)}"
          label="${empty address.type ? t.say('product.addresses.picture', [address.place]) : t.word('document-type', address.type)}"
        />
      </c:forEach>
    </c:otherwise>
  </c:choose>
</section>

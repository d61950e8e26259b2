<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The products that a source's file no longer names. --%>
<%@ attribute name="of" required="true" type="vitrine.db.Page" %>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<%@ attribute name="hint" type="java.lang.Object" %>
<c:if test="${of.total gt 0}">
  <section class="panel" id="missing">
    <h2>${t['source.vanished-heading']}</h2>
    <c:if test="${not empty hint}">
      <p class="hint">${hint}</p>
    </c:if>
    <ul class="many-links">
      <c:forEach var="product" items="${of.items}">
        <li>
          <a href="${root}/admin/products/${product.id}">${product.name}</a>
          <c:if test="${product.sku ne product.name}">${' '}<small>${f:code(product.sku)}</small></c:if>
        </li>
      </c:forEach>
    </ul>
    <v:pager of="${of}" path="${path}"/>
  </section>
</c:if>

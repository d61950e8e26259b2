<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The visitors' list as a table. A maker's parts are often called by their SKUs, and then need no names. --%>
<%@ attribute name="items" required="true" type="java.util.List" %>
<c:forEach var="item" items="${items}">
  <c:set var="hasSkus" value="${hasSkus or not empty item.target.sku}"/>
  <c:set var="hasNames" value="${hasNames or item.target.sku ne tr.name(item.product).text}"/>
  <c:set var="hasStock" value="${hasStock or not empty item.target.availability or item.target.discontinued}"/>
</c:forEach>
<v:table label="${t['label.products']}" cssClass="results">
  <thead>
    <tr>
      <v:sort-heading path="/" key="${hasSkus ? 'sku' : 'name'}">${t[hasSkus ? 'label.sku' : 'label.name']}</v:sort-heading>
      <c:if test="${hasSkus and hasNames}">
        <v:sort-heading path="/" key="name">${t['label.name']}</v:sort-heading>
      </c:if>
      <v:spec-headings path="/"/>
      <c:if test="${site.showsPrices}">
        <v:sort-heading path="/" key="price" cssClass="number">${t['label.price']}${' '}<small>${f:shown(tr.word(site.look.priceNote))}</small></v:sort-heading>
      </c:if>
      <c:if test="${hasStock or found.refinements.byStock}">
        <v:sort-heading path="/" key="availability">${t['list.availability']}</v:sort-heading>
      </c:if>
      <th scope="col">${t['compare.heading']}</th>
      <c:if test="${site.look.takesEnquiries}">
        <th scope="col" class="pinned">${t['enquiry.heading']}</th>
      </c:if>
    </tr>
  </thead>
  <tbody>
    <c:forEach var="item" items="${items}">
      <c:set var="name" value="${f:shown(tr.name(item.product))}"/>
      <tr>
        <th scope="row">
          <a href="${links.product(item.target)}">
            <v:thumb file="${item.mainPicture}"/>
            <span>${empty item.target.sku ? name : f:code(item.target.sku)}</span>
          </a>
        </th>
        <c:if test="${hasSkus and hasNames}">
          <td class="name">
            <span>${name}</span>
            <c:if test="${item.matchedVariant}"><small>${f:shown(tr.optionValues(item.target))}</small></c:if>
          </td>
        </c:if>
        <v:spec-cells of="${item}"/>
        <c:if test="${site.showsPrices}">
          <td class="number"><v:price of="${item.target}" bare="true"/></td>
        </c:if>
        <c:if test="${hasStock or found.refinements.byStock}">
          <td>
            <v:availability of="${item.target}"/>
            <c:if test="${item.target.discontinued}"><span class="tag warning">${t['field.discontinued']}</span></c:if>
          </td>
        </c:if>
        <td class="compare"><v:compare-tick of="${item}"/></td>
        <c:if test="${site.look.takesEnquiries}">
          <td class="pinned"><v:enquire of="${item.target}" narrow="true"/></td>
        </c:if>
      </tr>
    </c:forEach>
  </tbody>
</v:table>

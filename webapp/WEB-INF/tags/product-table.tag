<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The staff's table of products. --%>
<%@ attribute name="items" required="true" type="java.util.List" %>
<%@ attribute name="trash" required="true" type="java.lang.Boolean" %>
<v:table label="${t['label.products']}">
  <thead>
    <tr>
      <td class="tight"></td>
      <v:sort-heading path="/admin/products" key="name">${t['label.product']}</v:sort-heading>
      <th class="wide">${t['label.status']}</th>
      <c:if test="${withSpecs}">
        <v:spec-headings path="/admin/products"/>
      </c:if>
      <c:if test="${not withSpecs or empty headings}">
        <th class="wide">${t['label.brand']}</th>
        <th class="wide">${t['label.category']}</th>
      </c:if>
      <v:sort-heading path="/admin/products" key="price">${t['label.price']}</v:sort-heading>
    </tr>
  </thead>
  <c:forEach var="listing" items="${items}">
    <c:set var="item" value="${listing.product}"/>
    <tr>
      <td>
        <v:tick id="${item.id}" name="${item.name}"/>
      </td>
      <td>
        <div class="named">
          <v:thumb file="${listing.mainPicture}"/>
          <div>
            <c:if test="${trash}">${item.name}</c:if>
            <c:if test="${not trash}"><a href="${root}/admin/products/${item.id}">${item.name}</a></c:if>
            <small>${f:code(item.sku)}
              <c:if test="${not item.live and not trash}"><span class="tag slim">${t['label.draft']}</span></c:if>
              <c:if test="${item.discontinued}"><span class="tag warning">${t['field.discontinued']}</span></c:if>
              <c:if test="${item.own.variant}"><span class="tag">${t['family.variant']}</span></c:if>
              <c:if test="${item.variants.all gt 0 and not trash}"><a
                class="tag"
                href="${root}/admin/products/${item.id}/variants"
              >
                ${t['family.heading']}
              </a></c:if></small>
            <c:if test="${not empty listing.lacks}">
              <small>
                ${t['attention.lacks']}
                <c:forEach var="name" items="${listing.lacks}">${' '}<span class="tag warning">${name}</span></c:forEach>
              </small>
            </c:if>
          </div>
        </div>
      </td>
      <td class="wide">
        <span class="tag ${item.live and not trash ? 'good' : ''}">
          ${trash ? t['label.trash'] : item.live ? t['label.published'] : t['label.draft']}
        </span>
      </td>
      <c:if test="${withSpecs}">
        <v:spec-cells of="${listing}"/>
      </c:if>
      <c:if test="${not withSpecs or empty headings}">
        <td class="wide">${item.brand}</td>
        <td class="wide">${item.category}</td>
      </c:if>
      <td>
        <v:price of="${item}" bare="true"/>
        <v:availability of="${item}"/>
      </td>
    </tr>
  </c:forEach>
</v:table>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<v:table label="${t['compare.heading']}" cssClass="comparison">
  <thead>
    <tr>
      <td></td>
      <c:forEach var="listing" items="${listings}">
        <th scope="col" data-compared="${listing.product.id}">
          <v:thumb file="${listing.mainPicture}" largest="400"/>
          <a href="${links.product(listing.product)}">${f:shown(tr.name(listing.product))}</a>
          <a class="btn btn-sm" href="${home}/compare${site.query.without('id', listing.product.id)}" rel="nofollow">
            ${t['label.remove']}
          </a>
        </th>
      </c:forEach>
    </tr>
  </thead>
  <tr class="${pricesDiffer ? 'differs' : ''}">
    <th scope="row">
      ${t['label.price']}
      <c:if test="${pricesDiffer}"><small>${t['compare.differs']}</small></c:if>
    </th>
    <c:forEach var="listing" items="${listings}">
      <td>
        <v:price of="${listing.product}"/>
        <v:availability of="${listing.product}"/>
      </td>
    </c:forEach>
  </tr>
  <c:forEach var="line" items="${lines}">
    <tr class="${line.differs ? 'differs' : ''}">
      <th scope="row">
        ${f:shown(line.name)}
        <c:if test="${line.differs}"><small>${t['compare.differs']}</small></c:if>
      </th>
      <c:forEach var="value" items="${line.values}">
        <td><v:spec-value of="${value}"/></td>
      </c:forEach>
    </tr>
  </c:forEach>
</v:table>

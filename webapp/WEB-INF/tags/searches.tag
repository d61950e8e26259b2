<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="heading" required="true" %>
<%@ attribute name="items" required="true" type="java.util.List" %>
<section class="panel">
  <h2>${f:h(heading)}</h2>
  <c:if test="${empty items}">
    <p class="hint">${f:h(t['search.log.empty'])}</p>
  </c:if>
  <c:if test="${not empty items}">
    <v:table label="${heading}">
      <thead>
        <tr>
          <th>${f:h(t['label.search'])}</th>
          <th>${f:h(t['search.log.count'])}</th>
        </tr>
      </thead>
      <c:forEach var="entry" items="${items}">
        <tr>
          <td>
            <a href="${root}/?q=${f:h(f:url(entry.words))}">${f:h(entry.words)}</a>
          </td>
          <td>${f:h(format.number(entry.count))}</td>
        </tr>
      </c:forEach>
    </v:table>
  </c:if>
</section>

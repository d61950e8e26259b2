<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="items" required="true" type="java.util.List" %>
<%@ attribute name="heading" required="true" type="java.lang.Object" %>
<c:if test="${not empty items}">
  <section class="panel long-notes">
    <h2>${heading}</h2>
    <v:table label="${heading}">
      <thead>
        <tr>
          <th>${t['label.row']}</th>
          <th>${t['label.column']}</th>
          <th>${t['label.message']}</th>
        </tr>
      </thead>
      <c:forEach var="note" items="${items}" end="199">
        <tr>
          <td>${note.row eq 0 ? '' : note.row}</td>
          <td>${note.column}</td>
          <td>${note.message}</td>
        </tr>
      </c:forEach>
    </v:table>
  </section>
</c:if>

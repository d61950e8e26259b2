<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="items" required="true" type="java.util.List" %>
<%@ attribute name="heading" required="true" %>
<c:if test="${not empty items}">
  <section class="panel">
    <h2>${f:h(heading)}</h2>
    <v:table label="${heading}">
      <thead>
        <tr>
          <th>${f:h(t['label.row'])}</th>
          <th>${f:h(t['label.column'])}</th>
          <th>${f:h(t['label.message'])}</th>
        </tr>
      </thead>
      <c:forEach var="note" items="${items}" end="199">
        <tr>
          <td>${note.row eq 0 ? '' : note.row}</td>
          <td>${f:h(note.column)}</td>
          <td>${f:h(note.message)}</td>
        </tr>
      </c:forEach>
    </v:table>
  </section>
</c:if>

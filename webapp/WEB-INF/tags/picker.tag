<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<details class="picker"${picking ? ' open' : ''}>
  <summary class="btn">${f:h(t['label.choose-from-the-library'])}</summary>
  <div class="toolbar">
    <input
      class="form-control"
      type="search"
      name="find"
      value="${f:h(form.get('find'))}"
      aria-label="${f:h(t['label.search-the-library'])}"
      placeholder="${f:h(t['label.search-the-library'])}"
    >
    <button class="btn" name="action" value="find" formnovalidate>${f:h(t['label.search'])}</button>
  </div>
  <div class="tiles">
    <c:forEach var="file" items="${offered}">
      <label class="tile">
        <input class="form-check-input" type="checkbox" name="pick" value="${file.id}">
        <v:thumb file="${file}"/>
        <span>${f:h(file.shownName)}</span>
        <c:if test="${file.turnsPublic}">
          <span class="tag warning">${f:h(t['product.file.turns-public'])}</span>
        </c:if>
      </label>
    </c:forEach>
  </div>
  <c:if test="${empty offered}">
    <p class="hint">${f:h(t['label.nothing-here'])}</p>
  </c:if>
  <button class="btn" name="action" value="pick" formnovalidate>${f:h(t['label.add-the-ticked-files'])}</button>
</details>

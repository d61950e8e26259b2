<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The body holds the actions outside the trash. An option with data-value asks for a value. --%>
<%@ attribute name="trash" required="true" type="java.lang.Boolean" %>
<%@ attribute name="reachesAll" type="java.lang.Boolean" %>
<div class="bulk" data-bulk>
  <input type="hidden" name="ask" value="true">
  <label class="check" hidden data-enhanced>
    <input class="form-check-input" type="checkbox" data-all>
    <span data-count>${f:h(t['label.select-all'])}</span>
  </label>
  <c:if test="${reachesAll}">
    <v:check
      name="all"
      label="${t.say('bulk.all-found', [format.number(results.total)])}"
      checked="${not empty form and form.flag('all')}"
    />
  </c:if>
  <select
    class="form-select"
    name="action"
    data-chosen="${f:h(form.get('action'))}"
    aria-label="${f:h(t['label.action'])}"
  >
    <option value="">${f:h(t['label.with-the-ticked-items'])}</option>
    <c:if test="${trash}">
      <option value="restore">${f:h(t['label.restore'])}</option>
      <option value="purge">${f:h(t['label.delete-for-good'])}</option>
    </c:if>
    <c:if test="${not trash}">
      <jsp:doBody/>
      <option value="trash">${f:h(t['label.move-to-the-trash'])}</option>
    </c:if>
  </select>
  <c:if test="${not trash}">
    <input
      class="form-control"
      id="f-value"
      name="value"
      value="${f:h(form.get('value'))}"
      aria-label="${f:h(t['label.new-value'])}"
      placeholder="${f:h(t['label.new-value'])}"
      list="values"
    >
  </c:if>
  <button class="btn">${f:h(t['label.apply'])}</button>
  <span class="hint">
    ${f:h(results.total eq 1 ? t['catalogue.results.one'] : t.say('catalogue.results.many', [results.total]))}<c:if
      test="${trash}"
    >
      · ${f:h(t.say('label.kept-for-days', [trashDays]))}
    </c:if>
  </span>
</div>

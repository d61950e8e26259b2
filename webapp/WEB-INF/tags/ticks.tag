<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- Values to tick. A long list has a field that searches it. The body comes after the list. --%>
<%@ attribute name="name" required="true" type="java.lang.Object" %>
<%@ attribute name="legend" required="true" type="java.lang.Object" %>
<%@ attribute name="items" required="true" type="java.util.List" %>
<%-- The name of that field, where the server can search too, and how many values the list leaves out. --%>
<%@ attribute name="find" type="java.lang.Object" %>
<%@ attribute name="unlisted" type="java.lang.Integer" %>
<c:if test="${not empty items or unlisted gt 0}">
  <fieldset>
    <legend>${legend}</legend>
    <c:if test="${items.size() gt 12 or unlisted gt 0}">
      <input
          class="form-control form-control-sm"
          type="search"
          ${empty find ? ' hidden' : f:attribute('name', find)}
          value="${empty find ? '' : site.query.get(find)}"
          placeholder="${t['filter.find-value']}"
          aria-label="${t['filter.find-value']}"
          data-find
      >
    </c:if>
    <div class="ticks">
      <c:forEach var="item" items="${items}">
        <label class="check">
          <input
              class="form-check-input"
              type="checkbox"
              name="${name}"
              value="${item.value}"
              ${item.chosen ? ' checked' : ''}
          >
          <span>${f:shown(item.label)}</span>
          <small>${format.number(item.count)}</small>
        </label>
      </c:forEach>
    </div>
    <c:if test="${unlisted gt 0}">
      <p class="hint">${t.say('filter.unlisted', [unlisted])}</p>
    </c:if>
    <jsp:doBody/>
  </fieldset>
</c:if>

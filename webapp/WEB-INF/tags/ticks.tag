<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="name" required="true" %>
<%-- As HTML. --%>
<%@ attribute name="legend" required="true" %>
<%@ attribute name="items" required="true" type="java.util.List" %>
<c:if test="${not empty items}">
  <fieldset>
    <legend>${legend}</legend>
    <div class="ticks">
      <c:forEach var="item" items="${items}">
        <label class="check">
          <input
            class="form-check-input"
            type="checkbox"
            name="${f:h(name)}"
            value="${f:h(item.value)}"
            ${item.chosen ? ' checked' : ''}
          >
          <span>${f:shown(item.label)}</span>
          <small>${f:h(format.number(item.count))}</small>
        </label>
      </c:forEach>
    </div>
  </fieldset>
</c:if>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- How each column is read, with the choice to read it otherwise. --%>
<%@ attribute name="of" required="true" type="vitrine.importing.plan.Report" %>
<section class="panel">
  <h2>${t['label.columns']}</h2>
  <v:table label="${t['label.columns']}">
    <thead>
      <tr>
        <th>${t['label.header']}</th>
        <th class="wide">${t['label.example']}</th>
        <th>${t['label.read-as']}</th>
      </tr>
    </thead>
    <c:forEach var="column" items="${of.columns}">
      <c:set var="prefix" value="${'#' += column.number += ':'}"/>
      <c:set var="present" value="${prefix += f:label(column.field)}"/>
      <tr>
        <td>${column.header}</td>
        <td class="wide">${column.example}</td>
        <td>
          <c:if test="${not chosen.contains(present)}">
            <input type="hidden" name="guessed" value="${present}">
          </c:if>
          <select class="form-select" name="map" aria-label="${t.say('import.column.meaning', [column.header])}">
            <c:forEach var="field" items="${choices.field}">
              <v:option value="${prefix += f:label(field)}" text="${t.word('field', field)}" chosen="${present}"/>
            </c:forEach>
          </select>
          <v:spec-choice of="${column}"/>
        </td>
      </tr>
    </c:forEach>
  </v:table>
  <v:reading-options of="${of}"/>
</section>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The specification that a sheet's column fills, with the existing one that it is likely to be. --%>
<%@ attribute name="of" required="true" type="vitrine.importing.plan.ColumnReport" %>
<c:set var="parameter" value="${'spec.#' += of.number}"/>
<c:if test="${not empty of.suggestedSpec}">
  <v:check name="${parameter}" value="${of.suggestedSpec}" label="${t.say('import.spec.suggested', [of.suggestedSpec])}" checked="false"/>
</c:if>
<c:if test="${f:label(of.field) eq 'spec'}">
  <input
    class="form-control"
    name="${parameter}"
    value="${empty of.spec ? form.get(parameter) : of.spec}"
    maxlength="100"
    placeholder="${t['import.spec.other']}"
    aria-label="${t.say('import.spec.of-column', [of.header])}"
  >
</c:if>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="of" required="true" type="java.lang.Record" %>
<td>
  <input
    class="form-control"
    id="f-${of.name}"
    name="${of.name}"
    value="${f:h(of.value)}"
    placeholder="${f:h(of.inherited)}"
    aria-label="${f:h(of.label)}"
    ${empty faults[of.name] ? '' : ' aria-invalid="true"'}
  >
</td>

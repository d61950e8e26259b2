<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="spec" type="java.lang.Object" %>
<div class="pair">
  <input
    class="form-control"
    name="specName"
    value="${f:h(spec.name)}"
    aria-label="${f:h(t['label.name-of-the-specification'])}"
    placeholder="${f:h(t['label.name'])}"
  >
  <input
    class="form-control"
    name="specValue"
    value="${f:h(spec.value)}"
    aria-label="${f:h(t['label.value-of-the-specification'])}"
    placeholder="${f:h(t['label.value'])}"
  >
</div>

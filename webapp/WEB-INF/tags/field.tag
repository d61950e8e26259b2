<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- A labelled input that shows what was typed, else its value, and the fault that names it. --%>
<%@ attribute name="name" required="true" %>
<%@ attribute name="label" required="true" %>
<%@ attribute name="type" %>
<%@ attribute name="value" %>
<%@ attribute name="hint" %>
<%@ attribute name="extra" %>
<%-- How to show the other person's value in a clash, where it is not text. --%>
<%@ attribute name="theirs" %>
<c:set
  var="shown"
  value="${type eq 'password' or type eq 'file' ? '' : not empty form and form.has(name) ? form.raw(name) : value}"
/>
<c:set var="placeholder"><c:if test="${not empty inherited[name]}">placeholder="${f:h(inherited[name])}"</c:if></c:set>
<c:set var="common">id="f-${name}" name="${name}" ${extra} aria-describedby="h-${name}"  ${placeholder}${empty faults[name] ? '' : ' aria-invalid="true"'}</c:set>
<div class="field">
  <label class="form-label" for="f-${name}">${f:h(label)}</label>
  <c:choose>
    <c:when test="${type eq 'textarea'}">
      <textarea class="form-control" ${common}>${f:h(shown)}</textarea>
    </c:when>
    <c:when test="${type eq 'select'}">
      <select class="form-select" ${common}>
        <jsp:doBody/>
      </select>
    </c:when>
    <c:otherwise>
      <input class="form-control" type="${empty type ? 'text' : type}" ${common} value="${f:h(shown)}">
    </c:otherwise>
  </c:choose>
  <div id="h-${name}">
    <v:fault name="${name}"/>
    <c:if test="${not empty clashes[name]}">
      <v:clash of="${clashes[name]}" label="${label}" theirs="${theirs}"/>
    </c:if>
    <c:if test="${not empty inherited[name]}">
      <p class="hint">
        <span class="tag">${f:h(t['family.inherited'])}</span>
        ${f:h(t['family.inherited.hint'])}
      </p>
    </c:if>
    <c:if test="${not empty hint and empty inherited[name]}">
      <p class="hint">${f:h(hint)}</p>
    </c:if>
  </div>
</div>

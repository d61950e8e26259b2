<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The least and the most of a number. The body comes after them. --%>
<%@ attribute name="min" required="true" type="java.lang.Object" %>
<%@ attribute name="max" required="true" type="java.lang.Object" %>
<%@ attribute name="legend" required="true" type="java.lang.Object" %>
<%@ attribute name="range" type="java.lang.Record" %>
<%-- The shared word that the legend is made of, if any. --%>
<%@ attribute name="words" type="vitrine.language.Shown" %>
<fieldset>
  <legend${empty words ? '' : f:lang(words)}>${legend}</legend>
  <div class="bounds">
    <c:forEach var="name" items="${[min, max]}" varStatus="end">
      <c:set var="label" value="${t[end.first ? 'label.from' : 'label.up-to']}"/>
      <input
          class="form-control"
          id="f-${name}"
          name="${name}"
          value="${site.query.get(name)}"
          placeholder="${empty range ? label : format.decimal(end.first ? range.min : range.max)}"
          aria-label="${label}"
          ${f:attribute('aria-invalid', empty faults[name] ? '' : 'true')}
      >
    </c:forEach>
  </div>
  <jsp:doBody/>
</fieldset>

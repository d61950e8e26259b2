<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="min" required="true" %>
<%@ attribute name="max" required="true" %>
<%@ attribute name="legend" required="true" %>
<%@ attribute name="range" type="java.lang.Record" %>
<%-- The shared word that the legend is made of, if any. --%>
<%@ attribute name="words" type="vitrine.language.Shown" %>
<fieldset>
  <legend${empty words ? '' : f:lang(words)}>${f:h(legend)}</legend>
  <div class="bounds">
    <input
      class="form-control"
      name="${f:h(min)}"
      value="${f:h(site.query.get(min))}"
      placeholder="${f:h(empty range ? t['label.from'] : site.mainFormats.decimal(range.min))}"
      aria-label="${f:h(t['label.from'])}"
    >
    <input
      class="form-control"
      name="${f:h(max)}"
      value="${f:h(site.query.get(max))}"
      placeholder="${f:h(empty range ? t['label.up-to'] : site.mainFormats.decimal(range.max))}"
      aria-label="${f:h(t['label.up-to'])}"
    >
  </div>
</fieldset>

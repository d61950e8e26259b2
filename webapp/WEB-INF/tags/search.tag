<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="label" required="true" %>
<div class="search">
  <input
    class="form-control"
    type="search"
    name="q"
    value="${f:h(site.query.get('q'))}"
    placeholder="${f:h(label)}"
    aria-label="${f:h(label)}"
  >
  <button aria-label="${f:h(t['label.search'])}">
    <v:icon name="search"/>
  </button>
</div>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="label" required="true" %>
<%-- The status of the products to suggest while typing, if any. --%>
<%@ attribute name="suggest" %>
<div class="search" data-suggest="${suggest}">
  <input
    class="form-control"
    type="search"
    name="q"
    value="${f:h(site.query.renaming('search', 'q').get('q'))}"
    placeholder="${f:h(label)}"
    aria-label="${f:h(label)}"
  >
  <button aria-label="${f:h(t['label.search'])}">
    <v:icon name="search"/>
  </button>
</div>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="label" required="true" type="java.lang.Object" %>
<%-- The status of the products to suggest while typing, if any. --%>
<%@ attribute name="suggest" type="java.lang.Object" %>
<%-- Whether it stays empty, because the page's own search is about something else. --%>
<%@ attribute name="blank" type="java.lang.Boolean" %>
<div class="search" data-suggest="${suggest}">
  <input
    class="form-control"
    type="search"
    name="q"
    value="${blank ? '' : site.query.renaming('search', 'q').get('q')}"
    placeholder="${label}"
    aria-label="${label}"
  >
  <button aria-label="${t['label.search']}">
    <v:icon name="search"/>
  </button>
</div>

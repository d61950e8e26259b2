<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="url" required="true" %>
<%@ attribute name="label" required="true" %>
<p class="form-label" aria-hidden="true">${f:h(label)}</p>
<div class="address">
  <input class="form-control" readonly value="${f:h(links.absolute(url))}" aria-label="${f:h(label)}">
  <button type="button" class="btn btn-sm" data-copy data-enhanced hidden>${f:h(t['label.copy'])}</button>
</div>

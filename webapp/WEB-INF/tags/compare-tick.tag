<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="of" required="true" type="vitrine.listing.Hit" %>
<input
    class="form-check-input"
    type="checkbox"
    form="compare"
    name="id"
    value="${of.target.id}"
    aria-label="${t.say('compare.named', [tr.name(of.product)])}"
>

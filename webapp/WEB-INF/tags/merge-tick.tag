<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="text" required="true" type="java.lang.Object" %>
<input
    class="form-check-input"
    type="checkbox"
    name="from"
    value="${text}"
    aria-label="${t.say('label.select-named', [text])}"
    ${(empty form ? site.query : form).all('from').contains(text) ? ' checked' : ''}
>

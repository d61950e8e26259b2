<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="id" required="true" %>
<%@ attribute name="name" required="true" %>
<input
  class="form-check-input"
  type="checkbox"
  name="id"
  value="${f:h(id)}"
  aria-label="${f:h(t.say('label.select-named', [name]))}"
  ${not empty form and form.all('id').contains(id) ? ' checked' : ''}
>

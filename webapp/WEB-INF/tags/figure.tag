<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="label" required="true" %>
<%@ attribute name="value" required="true" %>
<div>
  <dt>${f:h(label)}</dt>
  <dd>${f:h(value)}</dd>
</div>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="value" required="true" %>
<%@ attribute name="text" required="true" %>
<%@ attribute name="chosen" %>
<option value="${f:h(value)}"${value eq chosen ? ' selected' : ''}>${f:h(text)}</option>

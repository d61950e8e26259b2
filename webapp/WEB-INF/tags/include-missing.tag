<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- Says how many products have no readable value for a filter, and includes them. --%>
<%@ attribute name="of" required="true" type="java.lang.Record" %>
<c:set var="field" value="${'missing.' += of.name}"/>
<c:if test="${of.missing gt 0}">
  <v:check name="${field}" label="${t.say('filter.include-missing', [of.missing])}" checked="${panel.isOn(field)}"/>
</c:if>

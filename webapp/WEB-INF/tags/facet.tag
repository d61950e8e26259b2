<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The filter of one specification: a range, or values to tick. --%>
<%@ attribute name="of" required="true" type="java.lang.Record" %>
<c:set var="missingField" value="${'missing.' += of.name}"/>
<c:set var="missing">
  <c:if test="${of.missing gt 0}">
    <v:check
        name="${missingField}"
        label="${t.say('filter.include-missing', [of.missing])}"
        checked="${panel.isOn(missingField)}"
    />
  </c:if>
</c:set>
<c:choose>
  <c:when test="${empty of.range}">
    <v:ticks
        name="${'filter.' += of.name}"
        legend="${f:shown(of.label)}"
        items="${of.values}"
        find="${'find.' += of.name}"
        unlisted="${of.unlisted}"
    >${f:markup(missing)}</v:ticks>
  </c:when>
  <c:otherwise>
    <v:bounds
        min="${'min.' += of.name}"
        max="${'max.' += of.name}"
        range="${of.range}"
        legend="${of.saysUnit ? of.label.text : t.say('filter.in-unit', [of.label, of.range.unit])}"
        words="${of.label}"
    >${f:markup(missing)}</v:bounds>
  </c:otherwise>
</c:choose>

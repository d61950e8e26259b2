<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The filter of one specification: a range, or values to tick. --%>
<%@ attribute name="of" required="true" type="java.lang.Record" %>
<c:choose>
  <c:when test="${empty of.range}">
    <v:ticks
        name="${'filter.' += of.name}"
        legend="${f:shown(of.label)}"
        items="${of.values}"
        find="${'find.' += of.name}"
        unlisted="${of.unlisted}"
    ><v:include-missing of="${of}"/></v:ticks>
  </c:when>
  <c:otherwise>
    <v:bounds
        min="${'min.' += of.name}"
        max="${'max.' += of.name}"
        range="${of.range}"
        legend="${of.saysUnit ? of.label.text : t.say('filter.in-unit', [of.label, of.range.unit])}"
        words="${of.label}"
    ><v:include-missing of="${of}"/></v:bounds>
  </c:otherwise>
</c:choose>

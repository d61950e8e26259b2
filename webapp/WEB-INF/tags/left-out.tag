<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- Says that a bound has left out the products with no readable value. --%>
<%@ attribute name="count" required="true" type="java.lang.Integer" %>
<%@ attribute name="label" required="true" type="vitrine.language.Shown" %>
<%@ attribute name="href" required="true" type="java.lang.Object" %>
<p class="hint left-out">
  ${t.say('filter.left-out', [count, label])}
  <a href="${href}" rel="nofollow">${t['filter.include']}</a>
</p>

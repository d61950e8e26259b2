<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- A product's prices by quantity. --%>
<%@ attribute name="of" required="true" type="vitrine.catalog.Product" %>
<c:if test="${not empty of.cheaperTiers}">
  <dl class="tiers">
    <c:forEach var="tier" items="${of.cheaperTiers}">
      <div>
        <dt>${t.say('product.tiers.from', [format.number(tier.quantity)])}</dt>
        <dd>${f:code(format.money(tier.price))}</dd>
      </div>
    </c:forEach>
  </dl>
</c:if>

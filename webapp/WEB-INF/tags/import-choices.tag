<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- What can be said of all rows of a sheet. --%>
<%@ attribute name="of" required="true" type="vitrine.importing.plan.Report" %>
<section class="panel">
  <c:if test="${of.nameless gt 0 or form.flag('nameFromSku')}">
    <input type="hidden" name="nameOffered" value="true">
    <v:check name="nameFromSku" label="${t['import.name-from-sku']}" checked="${form.flag('nameFromSku')}"/>
  </c:if>
  <c:if test="${of.priceDecimals gt 0 and me.admin}">
    <v:check
      name="priceDecimals"
      value="${of.priceDecimals}"
      label="${t.say('import.decimals.allow', [of.priceDecimals])}"
      checked="false"
    />
  </c:if>
  <c:if test="${of.priceDecimals gt 0 and not me.admin}">
    <p class="note warning">${t.say('import.decimals.ask-admin', [of.priceDecimals])}</p>
  </c:if>
  <c:if test="${of.picturesByUrl gt 0}">
    <v:check
      name="fetchImages"
      label="${t.say('import.fetch', [format.number(of.picturesByUrl), of.pictureHosts])}"
      checked="${form.flag('fetchImages')}"
    />
  </c:if>
  <div class="beside">
    <v:field name="set.brand" label="${t['import.set.brand']}"/>
    <v:field name="set.category" label="${t['import.set.category']}"/>
  </div>
</section>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- What staff can set for one name. An empty field leaves it to Vitrine. --%>
<%@ attribute name="of" required="true" type="vitrine.listing.SpecReport" %>
<%@ attribute name="action" required="true" type="java.lang.Object" %>
<c:set var="shown" value="${not empty form and form.has('audience') ? form : stored}"/>
<v:post action="${action}" cssClass="panel" guarded="true">
  <v:opened names="label kind unit group order audience" stored="${stored}"/>
  <p>${t['spec.read-as']}: <strong>${t.word('spec.kind', of.kind)}${empty of.unit ? '' : ' · '}${f:code(of.unit)}</strong></p>
  <c:if test="${not empty of.aliases}">
    <p class="hint">
      ${t['spec.aliases']}
      <c:forEach var="alias" items="${of.aliases}">${' '}<span class="tag">${alias}</span></c:forEach>
    </p>
  </c:if>
  <v:field name="label" label="${t['spec.label']}" value="${stored.raw('label')}" hint="${t['spec.label.hint']}"/>
  <v:field name="kind" label="${t['spec.kind-of-values']}" type="select">
    <v:option value="" text="${t['spec.inferred']}"/>
    <v:options of="spec.kind" chosen="${shown.get('kind')}"/>
  </v:field>
  <v:field name="unit" label="${t['spec.unit']}" value="${stored.raw('unit')}" hint="${t['spec.unit.hint']}"/>
  <v:field name="group" label="${t['spec.group']}" value="${stored.raw('group')}" extra="list='groups'"/>
  <datalist id="groups">
    <c:forEach var="group" items="${groups}"><option value="${group}"></option></c:forEach>
  </datalist>
  <v:field
      name="order"
      label="${t['spec.order']}"
      type="number"
      value="${stored.raw('order')}"
      hint="${t['spec.order.hint']}"
      extra="min='0' max='9999'"
  />
  <v:field name="audience" label="${t['spec.audience']}" type="select" hint="${t['spec.audience.hint']}">
    <v:options of="audience" chosen="${shown.get('audience')}"/>
  </v:field>
  <button class="btn btn-primary">${t['label.save']}</button>
</v:post>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- A product in a list. The body comes after its price. --%>
<%@ attribute name="of" required="true" type="vitrine.listing.Hit" %>
<%@ attribute name="eager" type="java.lang.Boolean" %>
<%@ attribute name="heading" required="true" type="java.lang.Object" %>
<c:set var="picture" value="${of.mainPicture}"/>
<li>
  <div class="frame">
    <c:if test="${empty picture}">
      <v:icon name="picture"/>
    </c:if>
    <c:if test="${not empty picture}">
      <v:picture
        file="${picture}"
        largest="800"
        sizes="(min-width: 900px) 300px, 46vw"
        described="${tr.alt(picture)}"
        eager="${eager}"
      />
    </c:if>
  </div>
  <small>
    ${of.target.brand}${empty of.target.brand or empty of.target.sku ? '' : ' · '}${f:code(of.target.sku)}
  </small>
  <c:set var="name" value="${f:shown(tr.name(of.product))}"/>
  <c:set var="url" value="${links.product(of.target)}"/>
  <c:if test="${heading eq 'h2'}">
    <h2>
      <a class="stretched-link" href="${url}">${name}</a>
    </h2>
  </c:if>
  <c:if test="${heading eq 'h3'}">
    <h3>
      <a class="stretched-link" href="${url}">${name}</a>
    </h3>
  </c:if>
  <c:if test="${of.matchedVariant}">
    <p class="hint">${f:shown(tr.optionValues(of.target))}</p>
  </c:if>
  <c:if test="${not empty of.keyCells}">
    <dl class="figures">
      <c:forEach var="at" items="${of.keyCells}">
        <div>
          <dt>${f:shown(headings[at].label)}</dt>
          <dd><v:spec-value of="${of.cells[at]}"/></dd>
        </div>
      </c:forEach>
    </dl>
  </c:if>
  <v:price of="${of.target}"/>
  <v:availability of="${of.target}"/>
  <c:if test="${of.target.discontinued}"><span class="tag warning">${t['field.discontinued']}</span></c:if>
  <jsp:doBody/>
</li>

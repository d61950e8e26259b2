<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="of" required="true" type="vitrine.db.Page" %>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<section class="panel">
  <h2>${t['source.runs']}</h2>
  <c:if test="${empty of.items}">
    <p class="hint">${t['label.nothing-here']}</p>
  </c:if>
  <ul class="downloads">
    <c:forEach var="run" items="${of.items}">
      <c:set var="found" value="${run.findings}"/>
      <li class="download">
        <div>
          <strong><a href="${root}${path}/runs/${run.id}">${format.time(run.createdAt)}</a></strong>
          <small>
            ${run.actor} ·
            ${t.say('source.run.counts', [format.number(found.created), format.number(found.updated), format.number(found.missing)])}
            <c:if test="${found.refused gt 0}">${' '}<span class="fault">${t['label.refused']} ${format.number(found.refused)}</span></c:if>
          </small>
        </div>
        <span><v:run-state of="${run}"/></span>
      </li>
    </c:forEach>
  </ul>
  <v:pager of="${of}" path="${path}"/>
</section>

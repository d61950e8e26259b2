<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The addresses that were not found, each with a form that redirects it. --%>
<section class="panel">
  <h2>${t['redirect.missed']}</h2>
  <p class="hint">${t[empty missed ? 'redirect.missed.none' : 'redirect.missed.hint']}</p>
  <ul class="downloads">
    <c:forEach var="item" items="${missed}">
      <li class="download">
        <div>
          <strong>${f:code(item.miss.address)}</strong>
          <small>${t.say('redirect.missed.count', [item.miss.hits, format.date(item.miss.lastDay.toString())])}</small>
          <c:if test="${not empty item.suggestion}">
            <p class="hint">
              ${t['redirect.suggestion']} <a href="${links.product(item.suggestion)}">${item.suggestion.name}</a>
            </p>
          </c:if>
        </div>
        <v:post action="/admin/redirects" cssClass="buttons redirecting">
          <input type="hidden" name="from" value="${item.miss.address}">
          <input
            class="form-control"
            name="to"
            value="${empty item.suggestion ? '' : links.productPath(item.suggestion)}"
            placeholder="${t['redirect.to']}"
            aria-label="${t['redirect.to']}: ${item.miss.address}"
            dir="ltr"
          >
          <button class="btn btn-sm">${t['redirect.add']}</button>
          <button class="btn btn-sm" name="action" value="dismiss">${t['label.remove']}</button>
        </v:post>
      </li>
    </c:forEach>
  </ul>
</section>

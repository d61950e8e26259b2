<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<section class="panel">
  <h2>${f:h(t.share_links)}</h2>
  <c:forEach var="share" items="${shares}">
    <div class="share">
      <c:if test="${share.isActiveAt(now)}"><v:address url="${links.share(share, file)}" label="${t.share_link}"/></c:if>
      <p class="hint">
        ${f:h(share.revoked ? t.revoked : not share.isActiveAt(now) ? t.expired : t.active)} · ${f:h(share.createdBy)}
        <c:if test="${not empty share.expiresAt}"> · ${f:h(t.say('until', [format.time(share.expiresAt)]))}</c:if>
        <c:if test="${share.bytesPerSecond gt 0}"> · ${f:h(format.bytes(share.bytesPerSecond))}/s</c:if>
      </p>
      <c:if test="${share.isActiveAt(now)}"><v:post action="${self}/links/${share.id}/revoke"><button class="btn btn-sm danger">${f:h(t.revoke)}</button></v:post></c:if>
    </div>
  </c:forEach>
  <v:post action="${self}/links">
    <div class="pair">
      <v:field name="days" label="${t.days_until_it_expires}" type="number" value="7" extra="min='1' max='36500'"/>
      <v:field name="speed" label="${t.speed_limit_in_kb_s}" type="number" extra="min='1'"/>
      <v:field name="linkName" label="${t.download_name}"/>
    </div>
    <button class="btn">${f:h(t.create_a_share_link)}</button>
  </v:post>
</section>

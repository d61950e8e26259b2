<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="title" required="true" type="java.lang.Object" %>
<%@ attribute name="actions" fragment="true" %>
<v:document title="${title}" script="admin">
  <header class="topbar">
    <a class="wordmark" href="${root}/admin">${site.title}</a>
    <a href="${root}/">${t['label.view-site']}</a>
    <a href="${root}/account">${me.name}</a>
    <v:post action="/logout">
      <button>${t['label.sign-out']}</button>
    </v:post>
  </header>
  <div class="shell">
    <button class="btn slim" popovertarget="sidebar">${t['label.menu']}</button>
    <v:staff-menu/>
    <main id="main">
      <div class="page-head">
        <h1>${title}</h1>
        <c:if test="${not empty actions}">
          <div class="buttons">
            <jsp:invoke fragment="actions"/>
          </div>
        </c:if>
      </div>
      <c:if test="${site.diskNearlyFull}">
        <p class="note warning" role="alert">${t['server.disk.nearly-full']}</p>
      </c:if>
      <c:if test="${not empty site.storeTrouble}">
        <p class="note bad" role="alert">${site.storeTrouble.reason}</p>
      </c:if>
      <v:messages/>
      <jsp:doBody/>
    </main>
  </div>
</v:document>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="title" required="true" %>
<%@ attribute name="actions" fragment="true" %>
<v:document title="${title}" script="admin">
  <header class="topbar">
    <a class="wordmark" href="${root}/admin/products">${f:h(site.title)}</a>
    <a href="${root}/">${f:h(t.view_site)}</a>
    <a href="${root}/account">${f:h(me.name)}</a>
    <v:post action="/logout"><button>${f:h(t.sign_out)}</button></v:post>
  </header>
  <div class="shell">
    <nav class="sidebar" aria-label="${f:h(t.main)}">
      <v:nav-link path="/admin/products" text="${t.products}"/>
      <v:nav-link path="/admin/library" text="${t.library}"/>
      <v:nav-link path="/admin/import" text="${t.import}"/>
      <v:nav-link path="/admin/downloads" text="${t.downloads}"/>
      <v:nav-link path="/admin/activity" text="${t.activity}"/>
      <c:if test="${me.admin}">
        <v:nav-link path="/admin/users" text="${t.users}"/>
        <v:nav-link path="/admin/settings" text="${t.settings}"/>
      </c:if>
      <v:nav-link path="/admin/status" text="${t.status}"/>
      <v:nav-link path="/api/docs" text="${t.api}"/>
    </nav>
    <main id="main">
      <div class="page-head">
        <h1>${f:h(title)}</h1>
        <c:if test="${not empty actions}"><div class="buttons"><jsp:invoke fragment="actions"/></div></c:if>
      </div>
      <c:if test="${site.diskNearlyFull}"><p class="note warning" role="alert">${f:h(t.the_servers_disk_is_nearly_full_so)}</p></c:if>
      <c:if test="${not empty site.storeTrouble}"><p class="note bad" role="alert">${f:h(site.storeTrouble.reason)}</p></c:if>
      <v:messages/>
      <jsp:doBody/>
    </main>
  </div>
</v:document>

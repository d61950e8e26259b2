<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="title" required="true" type="java.lang.Object" %>
<%@ attribute name="actions" fragment="true" %>
<v:document title="${title}" script="admin">
  <header class="topbar">
    <a class="wordmark" href="${root}/admin/products">${site.title}</a>
    <a href="${root}/">${t['label.view-site']}</a>
    <a href="${root}/account">${me.name}</a>
    <v:post action="/logout">
      <button>${t['label.sign-out']}</button>
    </v:post>
  </header>
  <div class="shell">
    <button class="btn slim" popovertarget="sidebar">${t['label.menu']}</button>
    <nav class="sidebar" id="sidebar" popover aria-label="${t['label.main']}">
      <v:nav-link path="/admin/products" text="${t['label.products']}"/>
      <v:nav-link
        path="/admin/enquiries"
        text="${site.newEnquiries gt 0 ? t.say('enquiry.inbox.new', [site.newEnquiries]) : t['enquiry.inbox']}"
      />
      <v:nav-link path="/admin/categories" text="${t['category.heading']}"/>
      <v:nav-link path="/admin/specs" text="${t['label.specifications']}"/>
      <c:if test="${not empty site.languages}">
        <v:nav-link path="/admin/terms" text="${t['term.heading']}"/>
      </c:if>
      <v:nav-link path="/admin/pages" text="${t['page.heading']}"/>
      <v:nav-link path="/admin/redirects" text="${t['redirect.heading']}"/>
      <v:nav-link path="/admin/library" text="${t['label.library']}"/>
      <v:nav-link path="/admin/import" text="${t['label.import']}"/>
      <v:nav-link path="/admin/sources" text="${t['source.heading']}"/>
      <v:nav-link path="/admin/merchant" text="${t['merchant.heading']}"/>
      <v:nav-link path="/admin/search" text="${t['label.search']}"/>
      <v:nav-link path="/admin/downloads" text="${t['label.downloads']}"/>
      <v:nav-link path="/admin/changes" text="${t['change.heading']}"/>
      <v:nav-link path="/admin/activity" text="${t['label.activity']}"/>
      <c:if test="${me.admin}">
        <v:nav-link path="/admin/users" text="${t['label.users']}"/>
        <v:nav-link path="/admin/webhooks" text="${t['webhook.heading']}"/>
        <v:nav-link path="/admin/settings" text="${t['label.settings']}"/>
      </c:if>
      <v:nav-link path="/admin/status" text="${t['label.status']}"/>
      <v:nav-link path="/api/docs" text="${t['label.api']}"/>
    </nav>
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

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<nav class="sidebar" id="sidebar" popover aria-label="${t['label.main']}">
  <div>
    <a href="${home}/admin"${f:attribute('aria-current', site.path eq '/admin' ? 'page' : '')}>${t['overview.heading']}</a>
    <v:nav-link
      path="/admin/enquiries"
      text="${site.newEnquiries gt 0 ? t.say('enquiry.inbox.new', [site.newEnquiries]) : t['enquiry.inbox']}"
    />
  </div>
  <div role="group" aria-labelledby="menu-catalogue">
    <span id="menu-catalogue">${t['menu.catalogue']}</span>
    <v:nav-link path="/admin/products" text="${t['label.products']}"/>
    <v:nav-link path="/admin/categories" text="${t['category.heading']}"/>
    <v:nav-link path="/admin/specs" text="${t['label.specifications']}"/>
    <v:nav-link path="/admin/library" text="${t['label.library']}"/>
    <v:nav-link path="/admin/import" text="${t['label.import']}"/>
    <v:nav-link path="/admin/sources" text="${t['source.heading']}"/>
  </div>
  <div role="group" aria-labelledby="menu-website">
    <span id="menu-website">${t['menu.website']}</span>
    <v:nav-link path="/admin/pages" text="${t['page.heading']}"/>
    <c:if test="${not empty site.languages}">
      <v:nav-link path="/admin/terms" text="${t['term.heading']}"/>
    </c:if>
    <v:nav-link path="/admin/search" text="${t['label.search']}"/>
    <v:nav-link path="/admin/redirects" text="${t['redirect.heading']}"/>
    <v:nav-link path="/admin/merchant" text="${t['merchant.heading']}"/>
  </div>
  <div role="group" aria-labelledby="menu-records">
    <span id="menu-records">${t['menu.records']}</span>
    <v:nav-link path="/admin/changes" text="${t['change.heading']}"/>
    <v:nav-link path="/admin/activity" text="${t['label.activity']}"/>
    <v:nav-link path="/admin/downloads" text="${t['label.downloads']}"/>
  </div>
  <div role="group" aria-labelledby="menu-system">
    <span id="menu-system">${t['menu.system']}</span>
    <c:if test="${me.admin}">
      <v:nav-link path="/admin/settings" text="${t['label.settings']}"/>
      <v:nav-link path="/admin/users" text="${t['label.users']}"/>
      <v:nav-link path="/admin/webhooks" text="${t['webhook.heading']}"/>
    </c:if>
    <v:nav-link path="/admin/status" text="${t['label.status']}"/>
    <v:nav-link path="/api/docs" text="${t['label.api']}"/>
  </div>
</nav>

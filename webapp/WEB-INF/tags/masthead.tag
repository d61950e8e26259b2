<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<header class="masthead">
  <div class="wrap">
    <v:wordmark/>
    <form class="site-search" action="${home}/" role="search" aria-label="${t['search.site']}">
      <v:search label="${t['search.label']}" suggest="published" blank="${empty requestScope.asTable}"/>
    </form>
    <v:switcher/>
    <a
      class="door"
      href="${links.page(me.staff ? '/admin' : me.signedIn ? '/account' : site.signInPath)}"
      rel="nofollow"
    >${me.staff ? t['label.manage'] : me.signedIn ? me.name : t['label.sign-in']}</a>
    <nav aria-label="${t['label.main']}">
      <a
        href="${home}/products"
        ${f:attribute('aria-current', not empty requestScope.asTable and empty trail ? 'page' : '')}
      >${t['label.products']}</a>
      <v:category-menu/>
      <c:forEach var="link" items="${site.menu}">
        <a href="${link.url}"${f:attribute('aria-current', site.path eq link.path ? 'page' : '')}>${f:shown(link.text)}</a>
      </c:forEach>
      <c:if test="${site.look.takesEnquiries}">
        <a
          href="${home}/enquiry"
          rel="nofollow"
          ${f:attribute('aria-current', site.path eq '/enquiry' ? 'page' : '')}
        >${t['enquiry.yours']}</a>
      </c:if>
    </nav>
  </div>
</header>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="title" required="true" %>
<%@ attribute name="head" fragment="true" %>
<v:document title="${title}" script="store">
  <jsp:attribute name="head">
    <c:if test="${not empty head}">
      <jsp:invoke fragment="head"/>
    </c:if>
  </jsp:attribute>
  <jsp:body>
    <header class="masthead">
      <div class="wrap">
        <a class="wordmark" href="${root}/">
          <c:choose>
            <c:when test="${empty site.logo}">${f:h(site.title)}</c:when>
            <c:otherwise>
              <v:picture file="${site.logo}" largest="600" sizes="200px" alt="${site.title}" eager="true"/>
            </c:otherwise>
          </c:choose>
        </a>
        <nav aria-label="${f:h(t['label.main'])}">
          <v:nav-link path="/" text="${t['label.products']}"/>
          <v:nav-link path="/gallery" text="${t['label.gallery']}"/>
          <v:nav-link path="/downloads" text="${t['label.downloads']}"/>
        </nav>
        <a
          class="door"
          href="${root}${f:h(me.staff ? '/admin/products' : me.signedIn ? '/account' : site.signInPath)}"
          rel="nofollow"
        >${f:h(me.staff ? t['label.manage'] : me.signedIn ? me.name : t['label.sign-in'])}</a>
      </div>
    </header>
    <main id="main" class="wrap">
      <v:messages/>
      <jsp:doBody/>
    </main>
    <footer class="colophon">
      <div class="wrap">${f:h(empty site.look.footer ? site.title : site.look.footer)}</div>
    </footer>
  </jsp:body>
</v:document>

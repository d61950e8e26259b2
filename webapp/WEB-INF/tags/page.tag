<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="title" required="true" type="java.lang.Object" %>
<%@ attribute name="head" fragment="true" %>
<v:document title="${title}" script="store">
  <jsp:attribute name="head">
    <c:if test="${not empty head}">
      <jsp:invoke fragment="head"/>
    </c:if>
  </jsp:attribute>
  <jsp:body>
    <v:masthead/>
    <main id="main" class="wrap">
      <v:messages/>
      <jsp:doBody/>
    </main>
    <footer class="colophon">
      <div class="wrap">
        <span>${empty site.look.footer ? site.title : site.look.footer}</span>
        <c:if test="${not empty site.pages}">
          <nav aria-label="${t['page.links']}">
            <c:forEach var="each" items="${site.pages}">
              <a href="${home}${each.path}">${f:shown(each.titleIn(tr.language))}</a>
            </c:forEach>
          </nav>
        </c:if>
      </div>
    </footer>
  </jsp:body>
</v:document>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- What stands above a list: its heading, and for a category its text, its picture and those below it. --%>
<%@ attribute name="path" required="true" type="java.lang.Object" %>
<%@ attribute name="heading" required="true" type="java.lang.Object" %>
<c:if test="${not empty trail}">
  <v:crumbs path="${path}"/>
</c:if>
<header class="list-head">
  <div>
    <h1>${empty trail ? heading : f:shown(tr.word(trail[trail.size() - 1].name))}</h1>
    <c:if test="${not empty introduction}">
      <v:prose of="${introduction}"/>
    </c:if>
    <c:if test="${me.staff and opensCategory}">
      <a class="btn btn-sm" href="${root}/admin/categories/page?category=${f:url(categoryPath)}">${t['label.edit']}</a>
    </c:if>
  </div>
  <c:if test="${opensCategory and not empty categoryPicture}">
    <v:picture file="${categoryPicture}" largest="800" sizes="320px" described="${tr.alt(categoryPicture)}" eager="true"/>
  </c:if>
</header>
<c:if test="${not empty tiles}">
  <div class="subcategories">
    <v:category-tiles items="${tiles}" label="${t['filter.subcategories']}"/>
  </div>
</c:if>
<c:if test="${empty tiles}">
  <nav class="pills" aria-label="${t['filter.subcategories']}">
    <c:forEach var="branch" items="${panel.tree}">
      <c:if test="${branch.next}">
        <a href="${links.listIn(path, site.query, branch.path)}"${f:attribute('rel', site.narrowed ? 'nofollow' : '')}>
          ${f:shown(tr.word(branch.name))} <small>${format.number(branch.count)}</small>
        </a>
      </c:if>
    </c:forEach>
  </nav>
</c:if>

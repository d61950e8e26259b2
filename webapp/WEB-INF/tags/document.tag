<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="title" required="true" %>
<%@ attribute name="script" required="true" %>
<%@ attribute name="head" fragment="true" %>
<!doctype html>
<html lang="${f:h(site.language.tag)}"${site.language.rightToLeft ? ' dir="rtl"' : ''}>
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <title>${f:h(title)} – ${f:h(site.title)}</title>
    <link rel="icon" href="${assets}/icon.svg">
    <link rel="stylesheet" href="${assets}/vendor/bootstrap${site.language.rightToLeft ? '.rtl' : ''}.min.css">
    <link rel="stylesheet" href="${assets}/css/site.css">
    <link rel="stylesheet" href="${assets}/css/${script}.css">
    <link rel="stylesheet" href="${assets}/accent/${f:h(site.look.accent.substring(1))}.css">
    <script type="module" src="${assets}/js/${script}.js"></script>
    <c:if test="${not empty head}">
      <jsp:invoke fragment="head"/>
    </c:if>
  </head>
  <body
    data-root="${f:h(root)}"
    data-csrf="${f:h(site.csrf)}"
    data-texts="${f:h(script eq 'admin' ? t.forScripts : '')}"
  >
    <a class="visually-hidden-focusable skip" href="#main">${f:h(t['label.skip-to-the-content'])}</a>
    <jsp:doBody/>
  </body>
</html>

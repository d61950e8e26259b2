<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="title" required="true" type="java.lang.Object" %>
<%@ attribute name="script" required="true" type="java.lang.Object" %>
<%@ attribute name="head" fragment="true" %>
<c:set var="probe">${'<'}</c:set>${f:requireEscaped(probe)}
<!doctype html>
<html lang="${site.language.tag}"${f:attribute('dir', site.language.rightToLeft ? 'rtl' : '')}>
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <title>${title}${empty title ? '' : ' – '}${site.title}</title>
    <c:if test="${empty site.icon}">
      <link rel="icon" href="${assets}/icon.svg">
    </c:if>
    <c:if test="${not empty site.icon}">
      <link rel="icon" href="${links.sized(site.icon, 64)}&amp;format=png">
      <link rel="apple-touch-icon" href="${links.sized(site.icon, 180)}&amp;format=png">
    </c:if>
    <link rel="stylesheet" href="${assets}/vendor/bootstrap${site.language.rightToLeft ? '.rtl' : ''}.min.css">
    <link rel="stylesheet" href="${assets}/css/site.css">
    <link rel="stylesheet" href="${assets}/css/${script}.css">
    <c:if test="${script eq 'store'}">
      <link rel="stylesheet" href="${assets}/css/front.css">
    </c:if>
    <link rel="stylesheet" href="${assets}/accent/${site.look.accent.substring(1)}.css">
    <c:if test="${script eq 'store' and site.look.typeface ne 'SYSTEM'}">
      <link rel="stylesheet" href="${assets}/css/typefaces/${f:label(site.look.typeface)}.css">
    </c:if>
    <c:if test="${script eq 'store' and not empty site.look.styleSheet}">
      <link rel="stylesheet" href="${root}/site.css?v=${site.look.styleVersion}">
    </c:if>
    <script type="module" src="${assets}/js/${script}.js"></script>
    <c:if test="${not empty head}">
      <jsp:invoke fragment="head"/>
    </c:if>
  </head>
  <body data-root="${root}" data-csrf="${site.csrf}" data-texts="${script eq 'admin' ? t.forScripts : ''}">
    <a class="visually-hidden-focusable skip" href="#main">${t['label.skip-to-the-content']}</a>
    <jsp:doBody/>
  </body>
</html>

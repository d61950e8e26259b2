<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="query" required="true" %>
<c:set var="language" value="${tr.language.isMain() ? '' : (query eq '?' ? 'lang=' : '&lang=') += tr.language.tag}"/>
<details class="menu end">
  <summary class="btn">${f:h(t['label.export'])}</summary>
  <div>
    <a href="${root}/export/products.pdf${f:h(query += language)}" rel="nofollow">${f:h(t['label.price-list-pdf'])}</a>
    <a href="${root}/export/products.xlsx${f:h(query += language)}" rel="nofollow">${f:h(t['label.excel-workbook'])}</a>
    <a href="${root}/export/products.csv${f:h(query += language)}" rel="nofollow">${f:h(t['label.csv-file'])}</a>
  </div>
</details>

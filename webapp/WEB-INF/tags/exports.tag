<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="query" required="true" type="java.lang.Object" %>
<c:set var="language" value="${tr.language.isMain() ? '' : (query eq '?' ? 'lang=' : '&lang=') += tr.language.tag}"/>
<details class="menu end">
  <summary class="btn">${t['label.export']}</summary>
  <div>
    <c:if test="${printable}">
      <a href="${root}/export/products.pdf${query += language}" rel="nofollow">${t['label.price-list-pdf']}</a>
    </c:if>
    <a href="${root}/export/products.xlsx${query += language}" rel="nofollow">${t['label.excel-workbook']}</a>
    <a href="${root}/export/products.csv${query += language}" rel="nofollow">${t['label.csv-file']}</a>
  </div>
</details>

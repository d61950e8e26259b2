<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%@ attribute name="query" required="true" %>
<details class="menu end">
  <summary class="btn">${f:h(t.export)}</summary>
  <div>
    <a href="${root}/export/products.pdf${f:h(query)}" rel="nofollow">${f:h(t.price_list_pdf)}</a>
    <a href="${root}/export/products.xlsx${f:h(query)}" rel="nofollow">${f:h(t.excel_workbook)}</a>
    <a href="${root}/export/products.csv${f:h(query)}" rel="nofollow">${f:h(t.csv_file)}</a>
  </div>
</details>

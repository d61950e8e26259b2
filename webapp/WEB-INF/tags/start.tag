<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<div class="ways">
  <section><v:icon name="plus"/><h2>${f:h(t.add_a_product)}</h2><p>${f:h(t.type_in_a_name_and_drop)}</p><a class="btn btn-primary" href="${root}/admin/products/new">${f:h(t.add_a_product)}</a></section>
  <section><v:icon name="file"/><h2>${f:h(t.import_a_sheet)}</h2><p>${f:h(t.bring_a_price_list_or_your)}</p><a class="btn" href="${root}/admin/import">${f:h(t.import_a_sheet)}</a></section>
  <section><v:icon name="picture"/><h2>${f:h(t.load_the_demo)}</h2><p>${f:h(t.nine_invented_products_to_try_things)}</p><v:post action="/admin/demo"><button class="btn">${f:h(t.load_the_demo)}</button></v:post></section>
</div>

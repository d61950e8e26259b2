<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<div class="ways">
  <section>
    <v:icon name="plus"/>
    <h2>${f:h(t['label.add-a-product'])}</h2>
    <p>${f:h(t['catalogue.start.product'])}</p>
    <a class="btn btn-primary" href="${root}/admin/products/new">${f:h(t['label.add-a-product'])}</a>
  </section>
  <section>
    <v:icon name="file"/>
    <h2>${f:h(t['label.import-a-sheet'])}</h2>
    <p>${f:h(t['catalogue.start.import'])}</p>
    <a class="btn" href="${root}/admin/import">${f:h(t['label.import-a-sheet'])}</a>
  </section>
  <section>
    <v:icon name="picture"/>
    <h2>${f:h(t['label.load-the-demo'])}</h2>
    <p>${f:h(t['catalogue.start.demo'])}</p>
    <v:post action="/admin/demo">
      <button class="btn">${f:h(t['label.load-the-demo'])}</button>
    </v:post>
  </section>
</div>

<v:admin title="${t['spec.layout.heading']}">
  <form class="toolbar" action="${root}/admin/specs/layout">
    <v:value-choice name="category" any="${t['label.all-products']}" items="${known.categories}"/>
    <button class="btn">${t['spec.layout.choose']}</button>
  </form>
  <div class="columns even">
    <v:post action="${'/admin/specs/layout?category=' += f:url(category)}" cssClass="panel" guarded="true">
      <h2>${empty category ? t['label.all-products'] : category}</h2>
      <p class="hint">${t['spec.layout.hint']}</p>
      <v:opened names="columns filters" stored="${stored}"/>
      <v:field name="columns" type="textarea" label="${t['spec.layout.columns']}" value="${stored.raw('columns')}" extra="rows='6'"/>
      <p class="hint">
        ${t['spec.layout.now']}
        <c:forEach var="column" items="${shown.columns}">${' '}<span class="tag">${column.name}</span></c:forEach>
      </p>
      <v:field name="filters" type="textarea" label="${t['filter.heading']}" value="${stored.raw('filters')}" extra="rows='6'"/>
      <p class="hint">
        ${t['spec.layout.now']}
        <c:forEach var="facet" items="${shown.facets}">${' '}<span class="tag">${facet.name}</span></c:forEach>
      </p>
      <button class="btn btn-primary">${t['label.save']}</button>
    </v:post>
    <section class="panel">
      <h2>${t['label.specifications']}</h2>
      <ul class="doubted">
        <c:forEach var="name" items="${names}" end="499">
          <li>${name}</li>
        </c:forEach>
      </ul>
    </section>
  </div>
</v:admin>

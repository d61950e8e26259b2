<v:admin title="${category}">
  <jsp:attribute name="actions">
    <a class="btn" href="${links.category(category)}">${t['label.view']}</a>
    <a class="btn" href="${root}/admin/specs/layout?category=${f:url(category)}">${t['spec.layout.heading']}</a>
  </jsp:attribute>
  <jsp:body>
    <v:post action="/admin/categories/page?category=${f:url(category)}" multipart="true" guarded="true">
      <v:hidden-pictures/>
      <v:opened names="text description imageId view sort position" stored="${stored}"/>
      <section class="panel">
        <v:field name="text" label="${t['page.body']}" type="textarea" extra="rows='8'" hint="${t['page.body.hint']}"/>
        <v:field name="description" label="${t['category.description']}" hint="${t['category.description.hint']}"/>
        <c:if test="${not empty picture}">
          <p><v:thumb file="${picture}"/></p>
        </c:if>
        <div class="beside">
          <v:field
            name="imageId"
            label="${t['category.picture']}"
            type="select"
            hint="${t['category.picture.hint']}"
            theirs="${empty picture ? t['label.none'] : picture.shownName}"
          >
            <v:logo-options publishes="true" chosen="${form.get('imageId')}"/>
          </v:field>
          <v:field name="file" label="${t['category.picture.upload']}" type="file" extra="accept='image/*'"/>
        </div>
        <div class="beside">
          <v:field name="view" label="${t['category.view']}" type="select">
            <v:option value="" text="${t['category.view.auto']}"/>
            <v:options of="category.view" chosen="${form.get('view')}"/>
          </v:field>
          <v:field name="sort" label="${t['label.sort-by']}" type="select">
            <v:sort-options chosen="${form.get('sort')}"/>
          </v:field>
          <v:field
            name="position"
            label="${t['category.position']}"
            hint="${t['category.position.hint']}"
            extra="inputmode='numeric'"
          />
        </div>
      </section>
      <v:translation-panel fields="${[['text', t['page.body'], 8], ['description', t['category.description'], 1]]}"/>
      <v:save-bar/>
    </v:post>
  </jsp:body>
</v:admin>

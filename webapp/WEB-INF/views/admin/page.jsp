<v:admin title="${empty textPage ? t['page.new'] : textPage.title}">
  <jsp:attribute name="actions">
    <c:if test="${not empty textPage}">
      <a class="btn" href="${root}${textPage.path}">${t['label.view']}</a>
      <a class="btn danger" href="${root}/admin/pages/${textPage.id}/delete">${t['label.delete']}</a>
    </c:if>
  </jsp:attribute>
  <jsp:body>
    <v:post action="/admin/pages/${empty textPage ? 'new' : textPage.id}" multipart="true" guarded="true">
      <v:hidden-pictures/>
      <v:opened names="slug title body" stored="${stored}"/>
      <section class="panel">
        <v:field name="title" label="${t['label.title']}" extra="required"/>
        <v:field name="slug" label="${t['page.slug']}" hint="${t['page.slug.hint']}"/>
        <v:field name="body" label="${t['page.body']}" type="textarea" extra="rows='14'" hint="${t['page.body.hint']}"/>
        <c:if test="${not empty previews.body}">
          <div class="proof">
            <v:prose of="${previews.body}"/>
          </div>
        </c:if>
      </section>
      <v:translation-panel fields="${[['title', t['label.title'], 1], ['body', t['page.body'], 14]]}"/>
      <v:save-bar>
        <button class="btn" name="action" value="preview" formnovalidate>${t['label.preview']}</button>
      </v:save-bar>
    </v:post>
  </jsp:body>
</v:admin>

<v:admin title="${empty product ? t['label.new-product'] : product.name}">
  <jsp:attribute name="actions">
    <v:product-actions of="${product}"/>
  </jsp:attribute>
  <jsp:body>
    <c:set var="variant" value="${not empty product and product.own.variant}"/>
    <c:if test="${variant}">
      <p class="note">
        ${t.say('family.variant-note', [product.optionValues])}
        <a href="${root}/admin/products/${product.head.id}">${product.head.name}</a>
      </p>
    </c:if>
    <v:post
      action="/admin/products/${empty product ? 'new' : product.id}"
      multipart="true"
      guarded="true"
      cssClass="columns"
    >
      <%-- Enter presses a form's first button, which must be Save. --%>
      <button hidden name="action" value="save">${t['label.save']}</button>
      <v:once/>
      <input type="hidden" name="version" value="${form.get('version')}">
      <v:opened names="${draft.openedNames}"/>
      <v:hidden name="knownGallery" values="${form.all('knownGallery')}"/>
      <v:hidden name="knownAttachments" values="${form.all('knownAttachments')}"/>
      <div>
        <section class="panel">
          <v:field name="name" label="${t['label.name']}" extra="${variant ? '' : 'required'}"/>
          <v:field
            name="description"
            label="${t['label.description']}"
            type="textarea"
            extra="rows='6'"
            hint="${t['product.description.hint']}"
          />
        </section>
        <v:translation-panel fields="${[['name', t['label.name'], 1], ['description', t['label.description'], 6]]}"/>
        <v:product-files draft="${draft}" variant="${variant}"/>
        <v:product-specs draft="${draft}" of="${product}" variant="${variant}"/>
      </div>
      <div>
        <v:product-flags draft="${draft}"/>
        <v:product-prices/>
        <v:product-facts/>
        <c:if test="${not empty product}">
          <v:file-addresses of="${product}" items="${fileAddresses}"/>
        </c:if>
      </div>
      <v:save-bar/>
    </v:post>
  </jsp:body>
</v:admin>

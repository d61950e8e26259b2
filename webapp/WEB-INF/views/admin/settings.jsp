<v:admin title="${t.settings}">
  <v:post action="/admin/settings" multipart="true" guarded="true" cssClass="panel">
    <v:opened names="logoId accent footer enquiryEmail" stored="${stored}"/>
    <div class="pair">
      <v:field name="logoId" label="${t.logo}" type="select" theirs="${empty site.logo ? t.none : site.logo.shownName}"><v:logo-options publishes="true" chosen="${form.get('logoId')}"/></v:field>
      <v:field name="file" label="${t.or_upload_a_logo}" type="file" extra="accept='image/*'"/>
    </div>
    <v:field name="accent" label="${t.accent_colour}" type="color" hint="${t.it_is_darkened_or_lightened_where}"/>
    <v:field name="footer" label="${t.footer_text}"/>
    <v:field name="enquiryEmail" label="${t.e_mail_address_for_enquiries}" type="email" hint="${t.gives_every_product_an_ask_about}"/>
    <button class="btn btn-primary">${f:h(t.save)}</button>
  </v:post>
</v:admin>

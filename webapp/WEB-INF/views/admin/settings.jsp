<v:admin title="${t['label.settings']}">
  <v:post action="/admin/settings" multipart="true" guarded="true" cssClass="panel">
    <v:opened names="logoId accent footer enquiryEmail" stored="${stored}"/>
    <div class="pair">
      <v:field
        name="logoId"
        label="${t['label.logo']}"
        type="select"
        theirs="${empty site.logo ? t['label.none'] : site.logo.shownName}"
      >
        <v:logo-options publishes="true" chosen="${form.get('logoId')}"/>
      </v:field>
      <v:field name="file" label="${t['label.or-upload-a-logo']}" type="file" extra="accept='image/*'"/>
    </div>
    <v:field name="accent" label="${t['label.accent-colour']}" type="color" hint="${t['settings.accent.hint']}"/>
    <v:field name="footer" label="${t['label.footer-text']}"/>
    <v:field
      name="enquiryEmail"
      label="${t['label.enquiry-email']}"
      type="email"
      hint="${t['settings.enquiry-email.hint']}"
    />
    <button class="btn btn-primary">${f:h(t['label.save'])}</button>
  </v:post>
</v:admin>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<%-- The settings that make the site the owner's own. --%>
<div class="beside">
  <v:field
    name="iconId"
    label="${t['settings.icon']}"
    type="select"
    hint="${t['settings.icon.hint']}"
    theirs="${empty site.icon ? t['label.none'] : site.icon.shownName}"
  >
    <v:logo-options publishes="true" chosen="${form.get('iconId')}"/>
  </v:field>
  <v:field name="iconFile" label="${t['settings.icon.upload']}" type="file" extra="accept='image/*'"/>
</div>
<div class="beside">
  <v:field name="accent" label="${t['label.accent-colour']}" type="color" hint="${t['settings.accent.hint']}"/>
  <v:field name="typeface" label="${t['settings.typeface']}" type="select">
    <v:options of="typeface" chosen="${form.get('typeface')}"/>
  </v:field>
</div>
<div class="beside">
  <v:field name="menu" label="${t['settings.menu']}" type="textarea" extra="rows='4'" hint="${t['settings.menu.hint']}"/>
  <v:field
    name="featured"
    label="${t['front.featured']}"
    type="textarea"
    extra="rows='4'"
    hint="${t['settings.featured.hint']}"
  />
</div>
<v:field
  name="styleSheet"
  label="${t['settings.style-sheet']}"
  type="textarea"
  extra="rows='5' dir='ltr' spellcheck='false'"
  hint="${t['settings.style-sheet.hint']}"
/>

<%@ tag pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/taglibs.jspf" %>
<section class="panel">
  <h2>${f:h(t.text_watermark)}</h2>
  <v:field name="text.text" label="${t.text_2}" hint="${t.date_hint}"/>
  <div class="pair">
    <v:field name="text.font" label="${t.font}" type="select"><v:options of="font" chosen="${form.get('text.font')}"/></v:field>
    <v:field name="text.color" label="${t.colour}" type="color"/>
  </div>
  <v:placement of="text"/>
</section>
<section class="panel">
  <h2>${f:h(t.logo_watermark)}</h2>
  <v:field name="logo.fileId" label="${t.logo}" type="select" hint="${t.the_newest_pictures_and_those_with}"><v:logo-options chosen="${form.get('logo.fileId')}"/></v:field>
  <v:placement of="logo"/>
</section>

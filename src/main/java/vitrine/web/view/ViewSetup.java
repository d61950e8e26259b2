package vitrine.web.view;

import jakarta.servlet.ServletContext;
import jakarta.servlet.jsp.JspApplicationContext;
import jakarta.servlet.jsp.JspFactory;
import java.util.List;
import java.util.Map;
import vitrine.account.Role;
import vitrine.account.Scope;
import vitrine.categorypage.CategoryPage;
import vitrine.document.content.DocumentType;
import vitrine.enquiry.Enquiry;
import vitrine.imaging.Edits;
import vitrine.imaging.Typeface;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.plan.SourceRules;
import vitrine.language.Messages;
import vitrine.media.FileKind;
import vitrine.media.Visibility;
import vitrine.site.SiteTypeface;
import vitrine.spec.Audience;
import vitrine.spec.Definition;
import vitrine.text.Charsets;

/** Prepares the server for the views, once at the start. */
public final class ViewSetup {
  private ViewSetup() {}

  /** Puts what never changes where every view finds it. */
  public static void install(ServletContext context, String assets, Messages texts) {
    JspApplicationContext pages = JspFactory.getDefaultFactory().getJspApplicationContext(context);
    pages.addELResolver(new RecordResolver());
    pages.addELResolver(new EscapingResolver());
    // Payara and GlassFish would look for something to inject into each use of each tag.
    context.removeAttribute("com.sun.appserv.jsp.resource.injector");
    // For the server's own error page. Every other page gets its reader's.
    context.setAttribute("t", texts);

    context.setAttribute("assets", context.getContextPath() + assets);
    context.setAttribute(
        "choices",
        Map.ofEntries(
            Map.entry("role", List.of(Role.values())),
            Map.entry("visibility", List.of(Visibility.values())),
            Map.entry("document-type", List.of(DocumentType.values())),
            Map.entry("scope", List.of(Scope.values())),
            Map.entry("kind", List.of(FileKind.values())),
            Map.entry("font", List.of(Typeface.values())),
            Map.entry("typeface", List.of(SiteTypeface.values())),
            Map.entry("category.view", List.of(CategoryPage.View.values())),
            Map.entry("enquiry.state", List.of(Enquiry.State.values())),
            Map.entry("flip", List.of(Edits.Flip.values())),
            Map.entry("position", List.of(Edits.Position.values())),
            Map.entry("field", ColumnMeaning.all()),
            Map.entry("source.missing", List.of(SourceRules.Missing.values())),
            Map.entry("encoding", Charsets.choices()),
            Map.entry("spec.kind", List.of(Definition.Kind.values())),
            Map.entry("audience", List.of(Audience.values()))));
  }
}

package vitrine.web.view;

import jakarta.servlet.ServletContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vitrine.account.Role;
import vitrine.http.UrlText;
import vitrine.imaging.Edits;
import vitrine.imaging.Typeface;
import vitrine.json.Jsons;
import vitrine.language.Messages;
import vitrine.media.FileKind;
import vitrine.media.Visibility;
import vitrine.sheet.read.ColumnMeaning;
import vitrine.text.Charsets;
import vitrine.text.Text;

/** The functions that views call with the prefix {@code f}. */
public final class ViewFunctions {
  private ViewFunctions() {}

  /** Text for HTML content or a quoted attribute. */
  public static String h(@Nullable Object value) {
    return value == null
        ? ""
        : value
            .toString()
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;")
            .replace("'", "&#39;");
  }

  public static String label(Object value) {
    return value instanceof Enum<?> constant ? Text.label(constant) : value.toString();
  }

  public static String url(String text) {
    return UrlText.encode(text);
  }

  /** Puts what never changes where every view finds it. */
  public static void install(ServletContext context, String assets, Messages texts) {
    jakarta.servlet.jsp.JspFactory.getDefaultFactory()
        .getJspApplicationContext(context)
        .addELResolver(new RecordResolver());
    // For the server's own error page. Every other page gets its reader's.
    context.setAttribute("t", texts);
    context.setAttribute(
        "scriptTexts",
        Jsons.value(
                texts.entrySet().stream()
                    .filter(text -> text.getKey().startsWith("script."))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
            .toString());
    context.setAttribute("assets", context.getContextPath() + assets);
    context.setAttribute(
        "choices",
        Map.of(
            "role",
            List.of(Role.values()),
            "visibility",
            List.of(Visibility.values()),
            "kind",
            List.of(FileKind.values()),
            "font",
            List.of(Typeface.values()),
            "flip",
            List.of(Edits.Flip.values()),
            "position",
            List.of(Edits.Position.values()),
            "field",
            ColumnMeaning.all(),
            "encoding",
            Charsets.choices()));
  }
}

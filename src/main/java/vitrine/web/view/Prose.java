package vitrine.web.view;

import vitrine.language.Shown;
import vitrine.text.Html;
import vitrine.textpage.Markdown;
import vitrine.web.routing.Exchange;

/** Markdown that has been turned into HTML, for a view to write as it is. */
public record Prose(Html html, Shown source) {
  public static Prose of(Exchange exchange, Shown markdown) {
    return new Prose(
        new Html(Markdown.toHtml(markdown.text(), new TextPictures(exchange))), markdown);
  }
}

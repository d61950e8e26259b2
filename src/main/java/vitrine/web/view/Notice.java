package vitrine.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import vitrine.problem.Message;
import vitrine.text.Text;
import vitrine.web.routing.Exchange;

/**
 * Says on the next page what an action did. It travels in a cookie, since a node keeps no state.
 *
 * @param undo a path to post to in order to take the action back, or empty
 */
public record Notice(Message message, String undo) {
  private static final int MAX_TEXT_BYTES = 2400;
  private static final String COOKIE = "vitrine_notice";

  public static Notice of(String key, Object... values) {
    return new Notice(Message.of(key, values), "");
  }

  public Notice undoneBy(String path) {
    return new Notice(message, path);
  }

  /** Adds the names of the files that the action has turned public, if there are any. */
  public Notice withPublic(List<String> names) {
    return names.isEmpty()
        ? this
        : new Notice(
            Message.ofAll(
                List.of(
                    message,
                    Message.of("file.turned-public", names.size(), String.join(", ", names)))),
            undo);
  }

  /** A cookie holds 4 KB. */
  private static String shorten(String text) {
    String fitting = Text.shorten(text, MAX_TEXT_BYTES);
    while (fitting.getBytes(UTF_8).length > MAX_TEXT_BYTES) {
      fitting = Text.shorten(fitting, fitting.length() - 20);
    }
    return fitting.equals(text) ? text : fitting + "…";
  }

  /** Sends the browser on to a page that shows the notice. */
  public void showAt(Exchange exchange, String path) {
    exchange.setCookie(
        COOKIE,
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString(
                (undo + " " + shorten(exchange.words().text(message))).getBytes(UTF_8)));
    exchange.redirect(303, path);
  }

  static boolean isWaiting(Exchange exchange) {
    return exchange.cookie(COOKIE).isPresent();
  }

  static Optional<Notice> take(Exchange exchange) {
    Optional<String> cookie = exchange.cookie(COOKIE);
    cookie.ifPresent(value -> exchange.setCookie(COOKIE, ""));
    return cookie
        .filter(value -> value.matches("[\\w-]+") && value.length() % 4 != 1)
        .map(value -> new String(Base64.getUrlDecoder().decode(value), UTF_8).split(" ", 2))
        .filter(
            parts ->
                parts.length == 2 && parts[0].matches("(/admin/\\w+/bulk\\?action=undo[\\w&=-]*)?"))
        .map(parts -> new Notice(Message.of("text.as-given", parts[1]), parts[0]));
  }
}

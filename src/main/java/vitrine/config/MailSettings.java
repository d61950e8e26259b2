package vitrine.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The mail server, and the sender of all mail.
 *
 * @param user empty if the server asks for none
 * @param from an address, or a name and then an address in angle brackets
 */
public record MailSettings(
    String host,
    int port,
    MailSettings.Protection protection,
    String user,
    String password,
    String from) {
  private static final Pattern URL =
      Pattern.compile(
          "(?i)(smtps?)://(?:([^:]*)(?::(.*))?@)?([\\w.-]+|\\[[\\da-f:]+])(?::([1-9]\\d{0,4}))?/?");
  private static final String LOOPBACK = "(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]";
  private static final String ADDRESS = "[\\w.+'=-]+@[\\w-]+(\\.[\\w-]+)*";

  /** How the connection is kept from others. */
  public enum Protection {
    /** TLS from its first byte. */
    TLS,
    STARTTLS,
    /** It never leaves this machine. STARTTLS is used if it is offered, with any certificate. */
    LOOPBACK
  }

  static Optional<MailSettings> from(SettingSource in) {
    String url = in.text("SMTP_URL", "");
    if (url.isEmpty()) {
      return Optional.empty();
    }
    Matcher parts = URL.matcher(url);
    if (!parts.matches() || (parts.group(5) != null && Integer.parseInt(parts.group(5)) > 65_535)) {
      // The value may hold a password, so it is not repeated.
      throw new SettingException(
          "VITRINE_SMTP_URL must be like smtp://user:password@host:587 or"
              + " smtps://user:password@host.");
    }
    String from =
        in.matching(
            "MAIL_FROM",
            "",
            ADDRESS + "|[^<>\\r\\n]*<" + ADDRESS + ">",
            "the sender, such as shop@example.com, when VITRINE_SMTP_URL is set");
    boolean tls = parts.group(1).equalsIgnoreCase("smtps");
    String host = parts.group(4);
    return Optional.of(
        new MailSettings(
            host.replaceAll("[\\[\\]]", ""),
            parts.group(5) != null ? Integer.parseInt(parts.group(5)) : tls ? 465 : 587,
            tls
                ? Protection.TLS
                : host.matches(LOOPBACK) ? Protection.LOOPBACK : Protection.STARTTLS,
            decoded(parts.group(2)),
            decoded(parts.group(3)),
            from));
  }

  /** A plus stays a plus, and a percent sign that begins no escape stays too. */
  private static String decoded(@Nullable String part) {
    return part == null
        ? ""
        : URLDecoder.decode(
            part.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  /** Without the password. */
  @Override
  public String toString() {
    return host + ":" + port;
  }
}

package vitrine.text;

import java.util.regex.Pattern;

/** E-mail addresses of the plain form that a mail header takes as it is. */
public final class Emails {
  private static final int MAX_LENGTH = 254;
  private static final Pattern ADDRESS =
      Pattern.compile("[\\p{L}\\p{N}._+'=#&*/~-]+@[\\p{L}\\p{N}-]+(\\.[\\p{L}\\p{N}-]+)+");

  private Emails() {}

  public static boolean isAddress(String text) {
    return text.length() <= MAX_LENGTH && ADDRESS.matcher(text).matches();
  }

  /** Whether mail can be sent to it. Only its domain may have other letters than those of ASCII. */
  public static boolean canBeMailed(String text) {
    return isAddress(text) && text.matches("\\p{ASCII}+@.*");
  }
}

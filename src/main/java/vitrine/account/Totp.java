package vitrine.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import vitrine.text.Text;

/**
 * Codes of six digits that change every 30 seconds (RFC 6238), as all authenticator apps make them.
 */
public final class Totp {
  private static final int STEP_SECONDS = 30;
  private static final SecureRandom RANDOM = new SecureRandom();

  private Totp() {}

  /** 160 random bits in Base32. */
  public static String newKey() {
    byte[] key = new byte[20];
    RANDOM.nextBytes(key);
    return new Base32().encodeToString(key);
  }

  public static boolean isKey(String text) {
    return text.matches("([A-Z2-7]{8}){4,16}");
  }

  /** What an app reads from the QR code. */
  public static String address(String key, String site, String user) {
    String issuer =
        URLEncoder.encode(Text.shorten(site, 40).replace(":", ""), UTF_8).replace("+", "%20");
    return "otpauth://totp/"
        + issuer
        + ":"
        + URLEncoder.encode(user, UTF_8).replace("+", "%20")
        + "?secret="
        + key
        + "&issuer="
        + issuer;
  }

  /**
   * The step that a code is of, if that is now or next to it. A phone's clock may be a little off.
   */
  static Optional<Long> stepOf(String key, String code, long nowMillis) {
    long now = nowMillis / 1000 / STEP_SECONDS;
    return Stream.of(now + 1, now, now - 1)
        .filter(
            step -> MessageDigest.isEqual(code(key, step).getBytes(UTF_8), code.getBytes(UTF_8)))
        .findFirst();
  }

  public static String code(String key, long step) {
    try {
      Mac mac = Mac.getInstance("HmacSHA1");
      mac.init(new SecretKeySpec(new Base32().decode(key), "HmacSHA1"));
      byte[] hash = mac.doFinal(ByteBuffer.allocate(Long.BYTES).putLong(step).array());
      int number = ByteBuffer.wrap(hash).getInt(hash[hash.length - 1] & 15) & Integer.MAX_VALUE;
      return String.format(Locale.ROOT, "%06d", number % 1_000_000);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has HMAC-SHA-1", e);
    }
  }
}

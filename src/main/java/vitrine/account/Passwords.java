package vitrine.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/** Salted PBKDF2 hashes, with the work factor that OWASP advises for HMAC-SHA-512. */
final class Passwords {
  private static final int MIN_LENGTH = 8;
  private static final int MAX_LENGTH = 256;
  private static final int COMMON = 3000;
  private static final int ROUNDS = 210_000;

  /** Checked in place of an unknown user's hash, so that the answer takes as long. */
  static final String NOBODY = "pbkdf2-sha512$" + ROUNDS + "$salt$";

  private Passwords() {}

  static String hashNew(String password) {
    if (password.length() < MIN_LENGTH || password.length() > MAX_LENGTH) {
      throw Problem.field("password", "password.wrong-length", MIN_LENGTH, MAX_LENGTH);
    }
    if (isCommon(password)) {
      throw Problem.field("password", "password.too-common");
    }
    return hash(password);
  }

  /** The list is zxcvbn's, most common first. */
  private static boolean isCommon(String password) {
    try (BufferedReader list =
        new BufferedReader(
            new InputStreamReader(
                requireNonNull(Passwords.class.getResourceAsStream("passwords.txt")), UTF_8))) {
      return list.lines()
          .filter(line -> line.length() >= MIN_LENGTH)
          .limit(COMMON)
          .anyMatch(password::equalsIgnoreCase);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String hash(String password) {
    return hash(password, ROUNDS, Ids.random());
  }

  static boolean matches(String password, String stored) {
    String[] parts = stored.split("\\$", -1);
    return MessageDigest.isEqual(
        hash(password, Integer.parseInt(parts[1]), parts[2]).getBytes(UTF_8),
        stored.getBytes(UTF_8));
  }

  private static String hash(String password, int rounds, String salt) {
    char[] normal = Normalizer.normalize(password, Normalizer.Form.NFC).toCharArray();
    try {
      byte[] key =
          SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
              .generateSecret(new PBEKeySpec(normal, salt.getBytes(UTF_8), rounds, 256))
              .getEncoded();
      return "pbkdf2-sha512$" + rounds + "$" + salt + "$" + HexFormat.of().formatHex(key);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has PBKDF2", e);
    }
  }
}

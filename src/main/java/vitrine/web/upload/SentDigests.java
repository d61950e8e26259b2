package vitrine.web.upload;

import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ProxyInputStream;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/** The hashes that a request gives for its body, in Content-Digest or Repr-Digest (RFC 9530). */
record SentDigests(List<SentDigests.Digest> all) {
  private static final Pattern MEMBER =
      Pattern.compile("([a-z*][a-z0-9_.*-]*)=:([A-Za-z0-9+/]*={0,2}):(;.*)?");

  /** A hash in hex, and the header that gave it. */
  record Digest(String header, String algorithm, String hex) {}

  /** A header that cannot be checked is refused, since its sender relies on it. */
  static SentDigests of(Function<String, Optional<String>> headers) {
    List<Digest> all = new ArrayList<>();
    for (String header : List.of("Content-Digest", "Repr-Digest")) {
      headers.apply(header).ifPresent(value -> all.addAll(parse(header, value)));
    }
    return new SentDigests(all);
  }

  private static List<Digest> parse(String header, String value) {
    Map<String, Digest> known = new LinkedHashMap<>();
    for (String member : value.split(",", -1)) {
      Matcher parts = MEMBER.matcher(member.strip());
      if (!parts.matches()) {
        throw malformed(header);
      }
      if (parts.group(1).matches("sha-(256|512)")) {
        known.put(
            parts.group(1),
            new Digest(
                header,
                parts.group(1),
                hex(header, parts.group(2), Integer.parseInt(parts.group(1).substring(4)))));
      }
    }
    if (known.isEmpty()) {
      throw malformed(header);
    }
    return List.copyOf(known.values());
  }

  private static String hex(String header, String base64, int bits) {
    String bare = base64.replace("=", "");
    if (bare.length() != (bits + 5) / 6) {
      throw malformed(header);
    }
    return HexFormat.of().formatHex(Base64.getDecoder().decode(bare));
  }

  private static Problem malformed(String header) {
    return Problem.malformed("upload.digest.malformed", header);
  }

  Optional<String> sha256() {
    return all.stream()
        .filter(digest -> digest.algorithm().equals("sha-256"))
        .map(Digest::hex)
        .findFirst();
  }

  /** The same bytes, which end in a Problem unless they have these hashes. */
  InputStream checking(InputStream body) {
    InputStream checked = body;
    for (Digest digest : all) {
      checked = new Checked(checked, digest);
    }
    return checked;
  }

  private static final class Checked extends ProxyInputStream {
    private final Digest expected;
    private final MessageDigest running;
    private boolean ended;

    Checked(InputStream body, Digest expected) {
      super(body);
      this.expected = expected;
      try {
        running = MessageDigest.getInstance(expected.algorithm());
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("Every JDK has SHA-2", e);
      }
      setReference(new DigestInputStream(body, running));
    }

    @Override
    protected void afterRead(int count) {
      if (count < 0 && !ended) {
        ended = true;
        if (!Ids.hex(running).equals(expected.hex())) {
          throw Problem.malformed("upload.digest.differs", expected.header());
        }
      }
    }
  }
}

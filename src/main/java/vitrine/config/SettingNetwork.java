package vitrine.config;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** An IP address, or a block of them in CIDR notation. */
public record SettingNetwork(InetAddress address, int prefix) {
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
  private static final Pattern LITERAL =
      Pattern.compile("(" + OCTET + "\\.){3}" + OCTET + "|[\\da-fA-F]*:[\\da-fA-F:.]*");

  public static SettingNetwork parse(String text) {
    String[] parts = text.split("/", 2);
    InetAddress address = literal(parts[0]).orElseThrow(IllegalArgumentException::new);
    int bits = address.getAddress().length * 8;
    return new SettingNetwork(
        address, parts.length == 1 ? bits : (int) SettingSource.within(parts[1], 0, bits));
  }

  /** Reads a numeric address; a host name is never looked up. */
  public static Optional<InetAddress> literal(String text) {
    try {
      return LITERAL.matcher(text).matches()
          ? Optional.of(InetAddress.getByName(text))
          : Optional.empty();
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }

  public boolean contains(InetAddress other) {
    byte[] mine = address.getAddress();
    byte[] theirs = other.getAddress();
    return mine.length == theirs.length
        && new BigInteger(1, mine).xor(new BigInteger(1, theirs)).bitLength()
            <= mine.length * 8 - prefix;
  }

  /**
   * What one connection to the internet is known by. With IPv6, it has all the addresses of a /64.
   */
  public static String subscriberOf(String address) {
    return literal(address)
        .map(InetAddress::getAddress)
        .filter(bytes -> bytes.length == 16)
        .map(bytes -> HexFormat.of().formatHex(bytes, 0, 8))
        .orElse(address);
  }
}

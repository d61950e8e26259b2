package vitrine.importing.source;

import vitrine.outbound.WebClient;

/** What tells a file when it comes again: its hash, and what its host has said of its version. */
record KnownFile(String sha256, WebClient.Stamp stamp) {
  static final KnownFile NONE = new KnownFile("", WebClient.Stamp.NONE);
}

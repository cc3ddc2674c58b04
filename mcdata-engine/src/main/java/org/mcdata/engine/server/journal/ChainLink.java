package org.mcdata.engine.server.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.support.Digests;

/**
 * A line as it is stored and hashed. It is plain text, so that even a mangled one can be checked.
 */
public record ChainLink(
    long number,
    long atMillis,
    @Nullable String actor,
    String action,
    String subject,
    String reason) {
  public static ChainLink of(long number, JournalEntry entry) {
    return new ChainLink(
        number,
        entry.at().toEpochMilli(),
        entry.actor() == null ? null : entry.actor().uri(),
        entry.action().name(),
        entry.subject(),
        entry.reason());
  }

  /**
   * SHA-256 of the fields, each in UTF-8 behind its length, so that no two lines have one encoding.
   * Stored journals depend on this: it never changes.
   */
  public String hash(String previous) {
    MessageDigest digest = Digests.sha256();
    for (String field :
        new @Nullable String[] {
          previous, Long.toString(number), Long.toString(atMillis), actor, action, subject, reason
        }) {
      byte[] octets = field == null ? new byte[0] : field.getBytes(UTF_8);
      digest.update((field == null ? "-:" : octets.length + ":").getBytes(UTF_8));
      digest.update(octets);
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}

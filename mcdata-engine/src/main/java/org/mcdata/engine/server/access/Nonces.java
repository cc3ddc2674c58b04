package org.mcdata.engine.server.access;

import java.net.InetAddress;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.server.keys.Signer;

/**
 * Digest nonces. One carries its own time and a signature over the address it was given to, so
 * nothing is remembered for a stranger, and a forged source address cannot produce a valid one.
 */
final class Nonces {
  static final Duration LIFE = Duration.ofMinutes(5);

  private static final int MAX_IN_USE = 200_000;
  private static final Pattern FORM = Pattern.compile("((\\d{1,15})\\.\\w+)\\.(\\S+)");

  private final InstantSource clock;
  private final Signer signer;
  private final Map<String, Uses> inUse = new LinkedHashMap<>();

  /** Nonces from this time or before may have been forgotten, so none of them is good. */
  private Instant forgottenUpTo = Instant.EPOCH;

  /** Which of a nonce's last 64 counts have been used, since requests can overtake each other. */
  private static final class Uses {
    private final Instant issued;
    private long highest;
    private long window;

    Uses(Instant issued) {
      this.issued = issued;
    }

    boolean add(long count) {
      if (count > highest) {
        window = count - highest >= Long.SIZE ? 0 : window << (count - highest);
        highest = count;
      }
      long bit = highest - count >= Long.SIZE ? 0 : 1L << (highest - count);
      boolean fresh = (~window & bit) != 0;
      window |= bit;
      return fresh;
    }
  }

  Nonces(InstantSource clock) {
    this.clock = clock;
    byte[] key = new byte[32];
    new SecureRandom().nextBytes(key);
    signer = new Signer(key);
  }

  String issue(InetAddress to) {
    String stamp = clock.millis() + "." + Dialog.newToken();
    return stamp + '.' + signer.signature(stamp + to.getHostAddress());
  }

  /** When a nonce was issued, if it was issued to this address and is still good. */
  Optional<Instant> check(String nonce, InetAddress from) {
    Matcher parts = FORM.matcher(nonce);
    if (!parts.matches()
        || !signer.verifies(parts.group(1) + from.getHostAddress(), parts.group(3))) {
      return Optional.empty();
    }
    return Optional.of(Instant.ofEpochMilli(Long.parseLong(parts.group(2))))
        .filter(
            issued ->
                !isOld(issued) && (issued.isAfter(forgottenUpTo) || inUse.containsKey(nonce)));
  }

  /** False if this use of the nonce is a replay. */
  boolean use(String nonce, Instant issued, long count) {
    boolean fresh = inUse.computeIfAbsent(nonce, key -> new Uses(issued)).add(count);
    for (Iterator<Uses> oldest = inUse.values().iterator(); oldest.hasNext(); ) {
      Instant first = oldest.next().issued;
      if (!isOld(first) && inUse.size() <= MAX_IN_USE) {
        break;
      }
      oldest.remove();
      if (!isOld(first) && first.isAfter(forgottenUpTo)) {
        forgottenUpTo = first;
      }
    }
    return fresh;
  }

  private boolean isOld(Instant issued) {
    return issued.plus(LIFE).isBefore(clock.instant());
  }
}

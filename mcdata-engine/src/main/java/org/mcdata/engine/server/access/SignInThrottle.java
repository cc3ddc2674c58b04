package org.mcdata.engine.server.access;

import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.support.Recent;

/**
 * Slows down guessing without a lock-out. After a few failures from an address, each attempt from
 * there waits before its password is even looked at, so a quick answer gives nothing away. The
 * right password always works in the end, and other addresses are not affected at all.
 */
public final class SignInThrottle {
  static final int FREE_PER_USER = 5;
  private static final int FREE_PER_ADDRESS = 50;
  static final int MAX_WAITING_PER_USER = 64;
  static final Duration LONGEST_WAIT = Duration.ofSeconds(2);
  static final Duration MEMORY = Duration.ofMinutes(15);

  private static final Duration FIRST_WAIT = Duration.ofMillis(125);
  private static final int MAX_REMEMBERED = 100_000;
  private static final int MAX_WAITING_PER_ADDRESS = 1_000;
  private static final int MAX_NAME = 64;

  private final Scheduler scheduler;
  private final Consumer<JournalEntry> journal;
  private final Map<Origin, Failures> failures = Recent.byUse(MAX_REMEMBERED);

  /** With no name, it stands for all attempts from the address. */
  private record Origin(InetAddress address, @Nullable String name) {}

  private static final class Failures {
    private int count;
    private int waiting;
    private Instant last = Instant.EPOCH;
  }

  SignInThrottle(Scheduler scheduler, Consumer<JournalEntry> journal) {
    this.scheduler = scheduler;
    this.journal = journal;
  }

  /**
   * Runs the check now or after a wait, and passes on its result.
   *
   * @return false if too many attempts are waiting already, in which case nothing is run
   */
  <T> boolean attempt(
      InetAddress address, String name, Supplier<Optional<T>> check, Consumer<Optional<T>> then) {
    Origin origin = new Origin(address, name.substring(0, Math.min(name.length(), MAX_NAME)));
    Failures own = recall(origin);
    Failures all = recall(new Origin(address, null));
    int excess = Math.max(own.count - FREE_PER_USER, all.count - FREE_PER_ADDRESS);
    Runnable decide = () -> then.accept(count(origin, own, all, check.get()));
    if (excess < 0) {
      decide.run();
      return true;
    }
    if (own.waiting >= MAX_WAITING_PER_USER
        || (own.count > 0 && all.waiting >= MAX_WAITING_PER_ADDRESS)) {
      return false;
    }
    own.waiting++;
    all.waiting++;
    Duration wait =
        Collections.min(List.of(FIRST_WAIT.multipliedBy(1L << Math.min(excess, 10)), LONGEST_WAIT));
    scheduler.after(
        wait,
        () -> {
          own.waiting--;
          all.waiting--;
          decide.run();
        });
    return true;
  }

  private <T> Optional<T> count(Origin origin, Failures own, Failures all, Optional<T> result) {
    if (result.isPresent()) {
      own.count = 0;
      return result;
    }
    own.last = scheduler.instant();
    all.last = own.last;
    own.count++;
    all.count++;
    if (all.count == FREE_PER_ADDRESS
        || (own.count == FREE_PER_USER && all.count < FREE_PER_ADDRESS)) {
      String reason = "repeated failures, the last as " + origin.name();
      journal.accept(
          new JournalEntry(
              own.last,
              null,
              JournalEntry.Action.SIGN_INS_SLOWED,
              origin.address().getHostAddress(),
              reason));
    }
    return result;
  }

  private Failures recall(Origin origin) {
    Failures known = failures.computeIfAbsent(origin, key -> new Failures());
    if (known.last.plus(MEMORY).isBefore(scheduler.instant())) {
      known.count = 0;
    }
    return known;
  }
}

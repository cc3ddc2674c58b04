package org.mcdata.console.bench.rig;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.HdrHistogram.Histogram;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What the clients sent, what the server accepted, and what each recipient was shown. A message is
 * forgotten once it is settled, so that a long run takes no more memory than a short one.
 */
public final class Ledger {
  private static final Logger LOG = LoggerFactory.getLogger(Ledger.class);
  private static final int LOGGED_FAULTS = 20;

  private final Map<UUID, Entry> open = new HashMap<>();
  private final Map<Lane, Long> latest = new HashMap<>();
  private final Histogram toAcceptance = new Histogram(3);
  private final Histogram toDelivery = new Histogram(3);
  private long timedFrom = System.nanoTime();
  private long sent;
  private long answered;
  private long accepted;
  private long refused;
  private long delivered;
  private long owed;
  private long twice;
  private long altered;
  private long disordered;

  /** Within which the order is promised. */
  private record Lane(McDataId sender, int recipient, Urgency urgency, int priority) {}

  private static final class Entry {
    private final long number;
    private final long due;
    private final int priority;
    private final int contents;
    private final BitSet awaiting;
    private boolean accepted;

    Entry(long number, long due, int priority, int contents, BitSet awaiting) {
      this.number = number;
      this.due = due;
      this.priority = priority;
      this.contents = contents;
      this.awaiting = awaiting;
    }
  }

  /**
   * The totals so far.
   *
   * @param unanswered messages that have no final answer yet
   * @param owed deliveries of accepted messages that have not come
   * @param twice deliveries to a radio that had the message already, or was not meant to have it
   */
  public record Counts(
      long unanswered,
      long accepted,
      long refused,
      long delivered,
      long owed,
      long twice,
      long altered,
      long disordered) {
    boolean isSettled() {
      return unanswered == 0 && owed == 0;
    }
  }

  /** Before it is sent. Its times run from {@code due}, however late it really leaves. */
  synchronized void sending(Sds sds, BitSet recipients, int priority, long due) {
    open.put(
        sds.messageId(), new Entry(++sent, due, priority, sds.payloads().hashCode(), recipients));
  }

  synchronized void decided(Sds sds, Outcome outcome) {
    answered++;
    Entry entry = requireNonNull(open.get(sds.messageId()));
    if (outcome instanceof Outcome.Accepted) {
      accepted++;
      entry.accepted = true;
      owed += entry.awaiting.cardinality();
      time(toAcceptance, entry);
      forgetIfSettled(sds, entry);
    } else {
      fault(++refused, "was refused: " + outcome, sds);
    }
  }

  /** The server has promised nothing, but may deliver it. */
  synchronized void givenUp() {
    answered++;
  }

  synchronized void shown(int recipient, ReceivedSds message) {
    Sds sds = message.sds();
    Entry entry = open.get(sds.messageId());
    if (entry == null || !entry.awaiting.get(recipient)) {
      fault(++twice, "came again to radio " + recipient, sds);
      return;
    }
    delivered++;
    entry.awaiting.clear(recipient);
    owed -= entry.accepted ? 1 : 0;
    if (entry.contents != sds.payloads().hashCode()) {
      fault(++altered, "was altered", sds);
    }
    Lane lane = new Lane(message.from(), recipient, sds.urgency(), entry.priority);
    long newest = latest.merge(lane, entry.number, Math::max);
    if (newest > entry.number) {
      fault(
          ++disordered,
          "was number " + entry.number + " and came after " + newest + " in " + lane,
          sds);
    }
    time(toDelivery, entry);
    forgetIfSettled(sds, entry);
  }

  public synchronized Counts counts() {
    return new Counts(
        sent - answered, accepted, refused, delivered, owed, twice, altered, disordered);
  }

  /** Leaves out the times of all that was due before now. */
  public synchronized void restartTimes() {
    timedFrom = System.nanoTime();
    toAcceptance.reset();
    toDelivery.reset();
  }

  public synchronized void addTimes(Figures figures) {
    figures.addTimes("Until accepted", toAcceptance);
    figures.addTimes("Until delivered", toDelivery);
  }

  public void addVerdicts(Figures figures) {
    Counts now = counts();
    figures.count("Messages accepted, in all", now.accepted());
    figures.count("Deliveries, in all", now.delivered());
    none(
        figures,
        "Every message is answered, and none refused",
        "Unanswered or refused",
        now.unanswered() + now.refused());
    none(
        figures,
        "Nothing accepted is lost or altered",
        "Lost or altered",
        now.owed() + now.altered());
    none(figures, "Nothing is shown twice", "Shown twice", now.twice());
    none(
        figures, "Each sender's order is kept within a priority", "Out of order", now.disordered());
    if (now.delivered() == 0) {
      figures.promise("Something is delivered", false);
    }
  }

  private static void none(Figures figures, String claim, String name, long faults) {
    if (faults > 0) {
      figures.count(name, faults);
    }
    figures.promise(claim, faults == 0);
  }

  private void time(Histogram histogram, Entry entry) {
    if (entry.due - timedFrom >= 0) {
      histogram.recordValue(Math.max(0, System.nanoTime() - entry.due));
    }
  }

  private void forgetIfSettled(Sds sds, Entry entry) {
    if (entry.accepted && entry.awaiting.isEmpty()) {
      open.remove(sds.messageId());
    }
  }

  private static void fault(long count, String what, Sds sds) {
    if (count <= LOGGED_FAULTS) {
      LOG.warn("Message {} to {} {}", sds.messageId(), sds.to(), what);
    }
  }
}

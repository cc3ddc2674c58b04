package org.mcdata.engine.server.disposition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.Scheduler;

/** Who has reported on one message, and which of those reports have yet to be passed on. */
final class Tally {
  private static final Set<Disposition> INTERIM =
      Set.of(
          Disposition.STORED,
          Disposition.DELIVERED,
          Disposition.FILE_ACCEPTED,
          Disposition.FILE_DEFERRED);

  final SentMessage message;
  final List<SentMessageStore.StoredReport> collected = new ArrayList<>();
  Scheduler.Timer timer = Scheduler.Timer.NONE;

  private final Set<McDataId> answered = new HashSet<>();
  private final Set<McDataId> finished = new HashSet<>();

  Tally(SentMessage message, List<SentMessageStore.StoredReport> earlier) {
    this.message = message;
    earlier.forEach(this::count);
  }

  /** Whether this report completes a round: everyone has now answered, or everyone has read. */
  boolean count(SentMessageStore.StoredReport report) {
    boolean first = answered.add(report.author());
    boolean last = !INTERIM.contains(report.disposition()) && finished.add(report.author());
    int everyone = message.listed().size();
    return (first && answered.size() >= everyone) || (last && finished.size() >= everyone);
  }
}

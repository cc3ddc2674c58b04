package org.mcdata.engine.server.core;

import java.time.Instant;
import java.util.function.Consumer;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.server.commit.Commits;
import org.mcdata.engine.server.journal.Journal;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.Site;

/** The site, the rules thread with its clock, and the way to the disk. */
public record Core(
    LiveSite live,
    Scheduler scheduler,
    Commits commits,
    Journal journal,
    ControlRecord controlRecord) {
  /** It can change between any two tasks of the rules thread, so keep nothing of it. */
  public Site site() {
    return live.current();
  }

  /** The listener is given the site as it was. It also runs when tokens have been revoked. */
  public void onSiteChange(Consumer<Site> listener) {
    live.listen(listener);
  }

  /**
   * For temporary groups, which come and go too often for every feature to review the whole site.
   */
  public void onGroupChange(Consumer<GroupChange> listener) {
    live.listenToGroups(listener);
  }

  public Instant now() {
    return scheduler.instant();
  }

  /** For a change that is itself held only in memory. A later {@link #onceStored} covers it. */
  public void journalSoon(JournalEntry entry) {
    commits.writeSoon(() -> journal.append(entry));
  }

  /** Goes on once all that has been written so far is on disk. */
  public void onceStored(Runnable then) {
    commits.write(() -> {}, then);
  }

  /** Goes on after the answers that now wait for a commit have been given. */
  public void onceAnswered(Runnable then) {
    onceStored(() -> scheduler.execute(then));
  }

  /** A request from the server's own identity, outside any dialog. */
  public SipRequest requestTo(Device device, String method) {
    return SipRequest.of(method, device.contactUri(), site().serviceIdentity(), device.user().id());
  }
}

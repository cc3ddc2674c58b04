package org.mcdata.engine.client.events;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.XcapDiff;

/** For a client that does not follow the events: fetches the profile again when it has changed. */
public final class ProfileWatch implements SessionListener {
  private static final Duration RETRY = Duration.ofSeconds(5);

  private final Scheduler scheduler;
  private final ProfileKeeper profile;
  private @Nullable Session session;
  private CompletableFuture<?> fetching = CompletableFuture.completedFuture(true);

  public ProfileWatch(Scheduler scheduler, ProfileKeeper profile) {
    this.scheduler = scheduler;
    this.profile = profile;
  }

  public static boolean claims(Exchange exchange) {
    return exchange.request().headers().token("Event").equals(XcapDiff.EVENT);
  }

  /** The tag of a user's first profile is its revision, which covers their groups too. */
  @Override
  public void up(Session established) {
    session = established;
    if (established.hasControlRoom()) {
      established
          .send(
              established
                  .request("SUBSCRIBE", Service.BASE)
                  .with("Event", XcapDiff.EVENT)
                  .with("Expires", SipMessage.FOREVER)
                  .with("Accept", XcapDiff.MEDIA_TYPE)
                  .with("Contact", established.contact())
                  .with(
                      Body.of(XcapDiff.asking(List.of(XcapDiff.profileOf(established.user(), 1))))))
          .thenAccept(
              response -> {
                if (response.isTemporary()) {
                  later(established, () -> up(established));
                }
              });
    }
  }

  @Override
  public void down() {
    session = null;
  }

  public void onNotify(Exchange exchange, Session on) {
    List<XcapDiff.Change> changes =
        exchange
            .request()
            .body()
            .single(XcapDiff.MEDIA_TYPE)
            .map(xml -> XcapDiff.decode(xml).documents())
            .orElse(List.of());
    exchange.respond(SipResponse.OK);
    changes.forEach(change -> fetchUnless(change.current(), on));
  }

  /** One at a time, so that an older profile cannot overtake a newer. */
  private void fetchUnless(@Nullable String revision, Session on) {
    fetching =
        fetching
            .thenCompose(
                free ->
                    !on.equals(session)
                            || profile
                                .current()
                                .filter(known -> known.revision().equals(revision))
                                .isPresent()
                        ? CompletableFuture.completedFuture(true)
                        : profile.take(on.call(profile::ask)).thenApply(fetched -> true))
            .exceptionallyAsync(
                failure -> {
                  later(on, () -> fetchUnless(revision, on));
                  return false;
                },
                scheduler);
  }

  private void later(Session on, Runnable again) {
    scheduler.after(
        RETRY,
        () -> {
          if (on.equals(session)) {
            again.run();
          }
        });
  }
}

package org.mcdata.engine.client.alias;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Aliases;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.field.FieldSettings;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.AliasDocument;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/**
 * Follows which aliases the user holds, and publishes changes to them one at a time (TS 24.282
 * 22.2.1).
 */
public final class AliasKeeper implements Aliases, SessionListener {
  private static final Duration NOTIFY_WAIT = Duration.ofSeconds(10);

  private final Scheduler scheduler;
  private final Calls calls;
  private final Callbacks callbacks;
  private final Supplier<Optional<Profile>> profile;
  private volatile Set<McDataId> held = Set.of();
  private volatile @Nullable McDataId voice;
  private CompletableFuture<?> last = CompletableFuture.completedFuture(true);
  private CompletableFuture<Boolean> notified = new CompletableFuture<>();
  private @Nullable Session session;
  private @Nullable String awaited;
  private String subscription = "";
  private long lastSequence;

  public AliasKeeper(
      Scheduler scheduler, Calls calls, Callbacks callbacks, Supplier<Optional<Profile>> profile) {
    this.scheduler = scheduler;
    this.calls = calls;
    this.callbacks = callbacks;
    this.profile = profile;
  }

  @Override
  public CompletableFuture<Outcome> activate(McDataId alias) {
    return change(alias, true, false);
  }

  @Override
  public CompletableFuture<Outcome> takeOver(McDataId alias) {
    return change(alias, true, true);
  }

  @Override
  public CompletableFuture<Outcome> deactivate(McDataId alias) {
    return change(alias, false, false);
  }

  @Override
  public void speakAs(@Nullable McDataId alias) {
    voice = alias;
  }

  /** Any thread may ask. */
  public Aliasing speaking() {
    McDataId alias = voice;
    return alias != null && held.contains(alias) ? new Aliasing(alias, null) : Aliasing.NONE;
  }

  /** Most users can have no alias, and are spared the subscription. */
  public void profileChanged() {
    if (session != null
        && (!held.isEmpty()
            || profile
                .get()
                .filter(
                    known ->
                        known.field().aliases().stream()
                            .anyMatch(FieldSettings.AliasView::mayActivate))
                .isPresent())) {
      subscribe(session);
    }
  }

  @Override
  public CompletableFuture<?> establish(Session opened) {
    session = opened;
    profileChanged();
    return last;
  }

  @Override
  public void down() {
    session = null;
    subscription = "";
    notified.complete(false);
  }

  public boolean claims(Exchange exchange) {
    return exchange.request().headers().required("Call-ID").equals(subscription);
  }

  public void onNotify(Exchange exchange) {
    Optional<AliasDocument> document =
        exchange.request().body().single(MediaTypes.PIDF).map(AliasDocument::granted);
    exchange.respond(SipResponse.OK);
    if (document.isPresent() && exchange.request().sequence() > lastSequence) {
      lastSequence = exchange.request().sequence();
      Set<McDataId> now = Set.copyOf(document.get().aliases());
      held = now;
      callbacks.tell(listener -> listener.aliasesChanged(now));
      if (awaited == null || awaited.equals(document.get().publicationId())) {
        notified.complete(true);
      }
    }
  }

  private CompletableFuture<Outcome> change(McDataId alias, boolean active, boolean takeOver) {
    return calls.whileUp(
        on -> {
          subscribe(on);
          CompletableFuture<Outcome> outcome =
              last.thenCompose(free -> publish(on, alias, active, takeOver));
          last = outcome.handle((done, failure) -> true);
          return outcome;
        });
  }

  private CompletableFuture<Outcome> publish(
      Session on, McDataId alias, boolean active, boolean takeOver) {
    if (!on.equals(session) || lastSequence == 0) {
      subscription = on.equals(session) ? "" : subscription;
      throw LinkFailure.fault(
          "The server has not said which aliases this user holds: try again shortly.");
    }
    List<McDataId> wanted =
        Stream.concat(
                held.stream().filter(other -> !other.equals(alias)),
                Stream.of(alias).filter(any -> active))
            .toList();
    String id = Dialog.newToken();
    CompletableFuture<Boolean> answered = await(id);
    Part document =
        new AliasDocument(on.user(), on.clientId(), wanted, List.of(), takeOver, id).asWanted();
    return Outcomes.send(
            on,
            request(on, "PUBLISH")
                .with(
                    Body.of(
                        McDataInfo.EMPTY.with(InfoField.REQUEST_URI, on.user()).toPart(),
                        document)))
        .thenCompose(
            taken ->
                taken instanceof Outcome.Refused
                    ? CompletableFuture.completedFuture(taken)
                    : answered.thenApply(told -> outcomeOf(alias, active, told)));
  }

  private Outcome outcomeOf(McDataId alias, boolean active, boolean told) {
    if (held.contains(alias) == active) {
      return Outcomes.ACCEPTED;
    } else if (!told) {
      throw LinkFailure.lost(
          "The server did not say what became of the alias: look again shortly.");
    }
    boolean allowed =
        profile
            .get()
            .map(
                known ->
                    known
                        .field()
                        .alias(alias)
                        .filter(FieldSettings.AliasView::mayActivate)
                        .isPresent())
            .orElse(true);
    return Outcomes.refused(
        !active ? Refusal.ALIAS_LOCKED : allowed ? Refusal.ALIAS_TAKEN : Refusal.NOT_PERMITTED);
  }

  private void subscribe(Session on) {
    if (subscription.isEmpty()) {
      McDataInfo info =
          McDataInfo.EMPTY
              .with(InfoField.REQUEST_TYPE, AliasDocument.SUBSCRIPTION)
              .with(InfoField.REQUEST_URI, on.user());
      SipRequest request =
          request(on, "SUBSCRIBE")
              .with("Accept", MediaTypes.PIDF)
              .with("Contact", on.contact())
              .with(Body.of(info.toPart()));
      subscription = request.headers().required("Call-ID");
      lastSequence = 0;
      CompletableFuture<Boolean> first = await(null);
      last = first;
      on.send(request)
          .thenAccept(
              response -> {
                if (!response.isSuccess()) {
                  first.complete(false);
                }
              });
    }
  }

  /** With no ID, any NOTIFY will do. */
  private CompletableFuture<Boolean> await(@Nullable String publicationId) {
    awaited = publicationId;
    notified = scheduler.completeAfter(NOTIFY_WAIT, new CompletableFuture<>(), false);
    return notified;
  }

  private static SipRequest request(Session on, String method) {
    return on.request(method, Service.BASE)
        .with("Event", "presence")
        .with("Expires", SipMessage.FOREVER);
  }
}

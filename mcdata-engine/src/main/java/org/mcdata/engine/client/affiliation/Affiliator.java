package org.mcdata.engine.client.affiliation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.AffiliationDocument;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/** Publishes the groups that are wanted, one PUBLISH at a time, and follows what is granted. */
public final class Affiliator implements SessionListener {
  private static final String EVENT = "presence";
  private static final Duration NOTIFY_TIMEOUT = Duration.ofSeconds(5);

  private static final int TRIES_WHILE_BUSY = 10;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

  private final Scheduler scheduler;
  private final Callbacks callbacks;
  private final Supplier<Optional<Profile>> profile;
  private final Predicate<McDataId> joins;

  /** What the user said about a group, which overrides the profile. */
  private final Map<McDataId, Boolean> choices = new LinkedHashMap<>();

  private final List<CompletableFuture<Set<McDataId>>> waiting = new ArrayList<>();
  private Consumer<Set<McDataId>> follower = groups -> {};
  private @Nullable Session session;
  private @Nullable Publication publication;
  private Set<McDataId> granted = Set.of();
  private List<McDataId> published = List.of();
  private int limit;
  private Set<McDataId> temporary = Set.of();
  private String subscription = "";
  private long lastSequence;

  public Affiliator(
      Scheduler scheduler,
      Callbacks callbacks,
      Supplier<Optional<Profile>> profile,
      Predicate<McDataId> joins) {
    this.scheduler = scheduler;
    this.callbacks = callbacks;
    this.profile = profile;
    this.joins = joins;
  }

  /** For a feature that needs to hear, on the loop, what the program hears. */
  public void follow(Consumer<Set<McDataId>> feature) {
    follower = feature;
  }

  /** Joins a group that the user has been added to, or that a raised limit now has room for. */
  public void profileChanged() {
    profile
        .get()
        .ifPresent(
            now -> {
              choices.keySet().removeIf(group -> now.group(group).isEmpty());
              if (session != null
                  && (!wanted().equals(published) || now.maxAffiliations() != limit)) {
                publishSoon();
              }
              limit = now.maxAffiliations();
              Set<McDataId> before = temporary;
              temporary =
                  now.groups().stream()
                      .filter(Profile.GroupView::isTemporary)
                      .map(Profile.GroupView::id)
                      .collect(Collectors.toSet());
              if (session != null && publication == null && !temporary.equals(before)) {
                tell(granted);
              }
            });
  }

  public CompletableFuture<Set<McDataId>> choose(McDataId group, boolean wanted) {
    choices.put(group, wanted);
    return publishSoon();
  }

  @Override
  public CompletableFuture<?> establish(Session opened) {
    SipRequest subscribe =
        request(opened, "SUBSCRIBE")
            .with("Accept", MediaTypes.PIDF)
            .with("Contact", opened.contact())
            .with(Body.of(ownInfo(opened)));
    subscription = subscribe.headers().required("Call-ID");
    lastSequence = 0;
    session = opened;
    CompletableFuture<?> subscribed =
        send(opened, subscribe, TRIES_WHILE_BUSY).thenAccept(response -> require(opened, response));
    return CompletableFuture.allOf(subscribed, publishSoon());
  }

  @Override
  public void down() {
    session = null;
    if (publication != null) {
      waiting.addAll(0, publication.watchers);
      publication = null;
    }
  }

  public void onNotify(Exchange exchange) {
    Headers headers = exchange.request().headers();
    Session current = session;
    if (current == null || !headers.required("Call-ID").equals(subscription)) {
      exchange.respond(SipResponse.of(481));
      return;
    }
    Optional<AffiliationDocument> document =
        exchange.request().body().single(MediaTypes.PIDF).map(AffiliationDocument::granted);
    exchange.respond(SipResponse.OK);
    if (headers.token("Subscription-State").equals("terminated")) {
      current.fail(
          LinkFailure.lost(
              "The server stopped reporting affiliations: this device is signing in again."));
    } else if (document.isPresent() && exchange.request().sequence() > lastSequence) {
      lastSequence = exchange.request().sequence();
      take(document.get(), current);
    }
  }

  private void take(AffiliationDocument document, Session current) {
    Set<McDataId> now =
        document.clients().stream()
            .filter(client -> client.clientId().equals(current.clientId()))
            .flatMap(client -> client.groups().stream())
            .collect(Collectors.toUnmodifiableSet());
    Set<McDataId> before = granted;
    granted = now;
    if (publication == null) {
      adopt(before);
      tell(now);
    } else {
      publication.notified |= publication.id.equals(document.publicationId());
      publication.settleIfKnown();
    }
  }

  /**
   * What the server has decided for the user is their choice from now on, or the next PUBLISH would
   * undo it.
   */
  private void adopt(Collection<McDataId> expected) {
    granted.stream()
        .filter(group -> !expected.contains(group))
        .forEach(group -> choices.put(group, true));
    profile
        .get()
        .filter(known -> granted.size() < known.maxAffiliations())
        .ifPresent(
            known ->
                expected.stream()
                    .filter(group -> !granted.contains(group) && known.group(group).isPresent())
                    .forEach(group -> choices.put(group, false)));
  }

  private void tell(Set<McDataId> configured) {
    Set<McDataId> groups =
        Stream.concat(configured.stream(), temporary.stream())
            .collect(Collectors.toUnmodifiableSet());
    callbacks.tell(listener -> listener.affiliationsChanged(groups));
    follower.accept(groups);
  }

  private CompletableFuture<Set<McDataId>> publishSoon() {
    CompletableFuture<Set<McDataId>> outcome = new CompletableFuture<>();
    waiting.add(outcome);
    publishNext();
    return outcome;
  }

  private void publishNext() {
    if (session != null && publication == null && !waiting.isEmpty()) {
      published = wanted();
      publication = new Publication(published, List.copyOf(waiting));
      waiting.clear();
      publication.send(session);
    }
  }

  /** Groups that the user asked for come first, in case the limit N2 cuts the list short. */
  private List<McDataId> wanted() {
    Stream<McDataId> fromProfile =
        profile.get().stream()
            .flatMap(known -> known.groups().stream())
            .filter(group -> group.implicit() || joins.test(group.id()))
            .map(Profile.GroupView::id);
    return Stream.concat(choices.keySet().stream(), fromProfile)
        .filter(group -> choices.getOrDefault(group, true) && !TemporaryGroup.isTemporary(group))
        .distinct()
        .toList();
  }

  /** Waits as a busy server asks, since signing in afresh would only add to its load. */
  private CompletableFuture<SipResponse> send(Session on, SipRequest request, int tries) {
    return on.send(request)
        .thenCompose(
            response -> {
              Optional<Duration> wait =
                  response.retryAfter().filter(asked -> asked.compareTo(LONGEST_WAIT) <= 0);
              if (response.status() != 503 || wait.isEmpty() || tries == 1) {
                return CompletableFuture.completedFuture(response);
              }
              Duration spread = wait.get().plusMillis(ThreadLocalRandom.current().nextInt(1_000));
              return scheduler
                  .completeAfter(spread, new CompletableFuture<Boolean>(), true)
                  .thenCompose(due -> send(on, request.after(response), tries - 1));
            });
  }

  private static SipRequest request(Session on, String method) {
    return on.request(method, Service.BASE)
        .with("Event", EVENT)
        .with("Expires", SipMessage.FOREVER);
  }

  private static Part ownInfo(Session on) {
    return McDataInfo.EMPTY.with(InfoField.REQUEST_URI, on.user()).toPart();
  }

  private static void require(Session on, SipResponse response) {
    if (!response.isSuccess()) {
      on.fail(LinkFailure.of("affiliation", response));
    }
  }

  /** One PUBLISH. Its 200 only acknowledges it; a NOTIFY, before or after, gives the outcome. */
  private final class Publication {
    private final String id = Dialog.newToken();
    private final List<McDataId> groups;
    private final List<CompletableFuture<Set<McDataId>>> watchers;
    private boolean acknowledged;
    private boolean notified;

    Publication(List<McDataId> groups, List<CompletableFuture<Set<McDataId>>> watchers) {
      this.groups = groups;
      this.watchers = watchers;
    }

    void send(Session on) {
      AffiliationDocument document =
          new AffiliationDocument(
              on.user(), List.of(new AffiliationDocument.Client(on.clientId(), groups)), id);
      Affiliator.this
          .send(
              on,
              request(on, "PUBLISH").with(Body.of(ownInfo(on), document.asWanted())),
              TRIES_WHILE_BUSY)
          .thenAccept(
              response -> {
                require(on, response);
                acknowledged = true;
                // Another vendor's server may not echo the p-id.
                scheduler.after(NOTIFY_TIMEOUT, this::settle);
                settleIfKnown();
              });
    }

    void settleIfKnown() {
      if (acknowledged && (notified || (lastSequence > 0 && granted.equals(Set.copyOf(groups))))) {
        settle();
      }
    }

    private void settle() {
      if (equals(publication)) {
        publication = null;
        if (notified && waiting.isEmpty()) {
          adopt(groups);
        }
        Set<McDataId> outcome = granted;
        tell(outcome);
        watchers.forEach(watcher -> watcher.complete(outcome));
        publishNext();
      }
    }
  }
}

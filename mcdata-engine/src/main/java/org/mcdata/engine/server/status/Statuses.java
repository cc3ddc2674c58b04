package org.mcdata.engine.server.status;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.commit.Latest;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.sds.Audience;
import org.mcdata.engine.server.sds.Rider;
import org.mcdata.engine.server.sds.ShortDataService;
import org.mcdata.engine.server.sds.Submission;
import org.mcdata.engine.server.site.Group;

/**
 * Takes note of what users send. A status is stored in the commit of the message that brings it.
 */
public final class Statuses implements ShortDataService.Follower {
  /**
   * A message that waited in a radio keeps its own time, unless that is so old that the clock must
   * be wrong.
   */
  private static final Duration BELIEVED = Duration.ofHours(12);

  private final Core core;
  private final Documents<Said> store;
  private final Map<McDataId, Said> byUser = new HashMap<>();
  private final Latest<Spoke> spoken;
  private final List<Consumer<McDataId>> listeners = new ArrayList<>();

  /** The time is that of the last message with this status. */
  record Said(McDataId user, Unit.Doing doing, Instant at) {}

  record Spoke(McDataId user, Instant at) {}

  /** Reads the store. */
  public Statuses(Core core, Documents.Source documents) {
    this.core = core;
    store = documents.documents("status", Said.class);
    store.all().forEach(said -> byUser.put(said.user(), said));
    spoken =
        new Latest<>(
            core.scheduler(),
            core.commits(),
            documents.documents("spoken", Spoke[].class),
            Spoke[]::new,
            Spoke::user);
  }

  public void listen(Consumer<McDataId> listener) {
    listeners.add(listener);
  }

  /** With the label that the group now gives it, if it still does. */
  public Optional<Unit.Doing> of(McDataId user) {
    return Optional.ofNullable(byUser.get(user))
        .map(Said::doing)
        .map(
            doing ->
                core.site()
                    .group(doing.group())
                    .flatMap(group -> group.status(doing.status().id()))
                    .map(now -> new Unit.Doing(now, doing.group(), doing.since()))
                    .orElse(doing));
  }

  public Optional<Instant> spokeAt(McDataId user) {
    return spoken.of(user).map(Spoke::at);
  }

  public void spoke(McDataId user) {
    spoken.put(new Spoke(user, core.now()));
    listeners.forEach(listener -> listener.accept(user));
  }

  @Override
  public Rider.Change follow(Submission message, Audience audience) {
    McDataId user = message.envelope().sender().id();
    Optional<Said> said =
        core.site()
            .group(audience.to().id())
            .filter(group -> !group.statuses().isEmpty())
            .flatMap(group -> statusIn(message, group))
            .filter(this::isNewest);
    return new Rider.Change(
        () ->
            said.filter(
                    latest ->
                        store
                            .get(user.uri())
                            .filter(known -> known.at().isAfter(latest.at()))
                            .isEmpty())
                .ifPresent(latest -> store.put(user.uri(), latest)),
        () -> {
          said.filter(this::isNewest).ifPresent(latest -> byUser.put(user, latest));
          // A program's data says nothing of the crew.
          if (said.isPresent() || message.signalling().application() == null) {
            spoke(user);
          }
        });
  }

  private boolean isNewest(Said said) {
    return Optional.ofNullable(byUser.get(said.user()))
        .filter(known -> known.at().isAfter(said.at()))
        .isEmpty();
  }

  private Optional<Said> statusIn(Submission message, Group group) {
    McDataId user = message.envelope().sender().id();
    Instant now = core.now().truncatedTo(ChronoUnit.SECONDS);
    Instant sent = message.signalling().time();
    Instant at = sent.isAfter(now) || sent.isBefore(now.minus(BELIEVED)) ? now : sent;
    return message
        .statuses()
        .flatMap(status -> status.among(group.statuses()).stream())
        .findFirst()
        .map(
            status ->
                new Said(
                    user,
                    new Unit.Doing(
                        status,
                        group.id(),
                        of(user)
                            .filter(
                                known -> known.status().label().equalsIgnoreCase(status.label()))
                            .map(Unit.Doing::since)
                            .orElse(at)),
                    at));
  }
}

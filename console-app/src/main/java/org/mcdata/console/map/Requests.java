package org.mcdata.console.map;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.application.Platform;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.NameForm;
import org.mcdata.console.session.LiveField;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Positions;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Zone;

/** What the map asks of the server. Each answer is told in the status bar. */
final class Requests {
  private static final Duration TRACK = Duration.ofHours(2);
  private static final Executor PATIENCE =
      CompletableFuture.delayedExecutor(20, TimeUnit.SECONDS, Platform::runLater);

  private final LiveField live;
  private final MapModel model;
  private final Frame frame;

  /** Whose position is awaited, and for which request. */
  private final Map<McDataId, Object> awaited = new HashMap<>();

  Requests(LiveField live, MapModel model, Frame frame) {
    this.live = live;
    this.model = model;
    this.frame = frame;
    live.onPosition(
        (user, fix) -> {
          if (awaited.remove(user) != null) {
            frame.tell(Words.of("map.answered", model.field().nameOf(user), Words.time(fix.at())));
          }
        });
  }

  void askPosition(McDataId user) {
    String name = model.field().nameOf(user);
    Object request = new Object();
    awaited.put(user, request);
    frame.tell(Words.of("map.asking", name));
    ask(positions -> positions.request(user))
        .thenAccept(
            failure ->
                failure.ifPresent(
                    cause -> {
                      awaited.remove(user, request);
                      frame.tell(Words.of("map.notAsked", name, cause));
                    }));
    PATIENCE.execute(
        () -> {
          if (awaited.remove(user, request)) {
            frame.tell(Words.of("map.unanswered", name));
          }
        });
  }

  void toggleTrack(McDataId user) {
    if (!model.tracks().get().isEmpty()) {
      model.tracks().set(List.of());
      return;
    }
    Instant now = model.now();
    String name = model.field().nameOf(user);
    frame.tell(Words.of("map.track.loading", name));
    // A little ahead, in case this PC's clock is behind the server's.
    live.locate(positions -> positions.tracks(Set.of(user), now.minus(TRACK), now.plusSeconds(60)))
        .whenComplete(
            (tracks, failure) -> {
              if (failure != null) {
                frame.tell(Words.explain(failure));
              } else if (model.chosenUser().equals(Optional.of(user))) {
                int fixes = tracks.stream().mapToInt(track -> track.fixes().size()).sum();
                model.tracks().set(tracks);
                frame.tell(Words.of("map.track.shown", name, fixes, TRACK.toHours()));
              }
            });
  }

  void saveZone(Area area) {
    UUID id = UUID.randomUUID();
    NameForm.ask(
        frame,
        "zone",
        "",
        Zone.MAX_NAME,
        name ->
            ask(positions -> positions.save(new Zone(id, name, area, true)))
                .thenApply(
                    failure -> {
                      if (failure.isEmpty()) {
                        model.choose(new Focus.OnArea(area, id));
                        frame.tell(Words.of("map.zone.saved", name));
                      }
                      return failure;
                    }));
  }

  void toggleWatching(Zone zone) {
    ask(positions -> positions.save(new Zone(zone.id(), zone.name(), zone.area(), !zone.watched())))
        .thenAccept(failure -> failure.ifPresent(frame::tell));
  }

  void remove(Zone zone) {
    frame
        .sheets()
        .confirm(
            Words.of("action.zoneRemove"),
            Words.of("map.zone.confirm", zone.name()),
            "zoneRemove",
            () ->
                ask(positions -> positions.removeZone(zone.id()))
                    .thenAccept(
                        failure ->
                            frame.tell(failure.orElse(Words.of("map.zone.removed", zone.name())))));
  }

  /** Gives why it failed, or nothing. */
  private CompletableFuture<Optional<String>> ask(
      Function<Positions, CompletableFuture<Outcome>> request) {
    return live.locate(request)
        .handle(
            (outcome, failure) -> {
              if (failure != null) {
                return Optional.of(Words.explain(failure));
              }
              return outcome instanceof Outcome.Refused refused
                  ? Optional.of(Words.of("refusal", refused.reason()))
                  : Optional.empty();
            });
  }
}

package org.mcdata.engine.client.offnetwork;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.wire.binary.OffNetworkAlert;
import org.mcdata.engine.wire.binary.OffNetworkAlert.Step;

/**
 * Other users' alerts. They pass no queue and no rate limit that other traffic could fill. One
 * whose sender falls silent is not ended, since silence is no sign of safety.
 */
final class HeardAlerts {
  /** After this long with no repeat, the next counts as a new press. */
  private static final Duration TFE1 = Duration.ofSeconds(30);

  /** Copies that are still in the air must not undo a change, and nobody can flood with changes. */
  private static final Duration HOLD = Duration.ofSeconds(1);

  static final int MAX_FROM_ONE_SOURCE = 32;

  /** Of users whom the configuration does not have in the group. It may be out of date. */
  static final int MAX_STRANGERS = 64;

  private final Air air;
  private final Neighbours neighbours;
  private final BiConsumer<Alert, ClientListener> program;
  private final Map<Key, Heard> heard = new HashMap<>();

  private record Key(McDataId user, McDataId group) {}

  private static final class Heard {
    private final Alert alert;
    private final InetSocketAddress source;
    private final Instant since;
    private Instant last;
    private Instant answered = Instant.EPOCH;
    private boolean kept;

    Heard(Alert alert, InetSocketAddress source, Instant now) {
      this.alert = alert;
      this.source = source;
      since = now;
      last = now;
    }
  }

  HeardAlerts(Air air, Neighbours neighbours, BiConsumer<Alert, ClientListener> program) {
    this.air = air;
    this.neighbours = neighbours;
    this.program = program;
  }

  /** For an alert or a cancellation. */
  void onAlert(OffNetworkAlert said, InetSocketAddress from) {
    boolean active = said.step() == Step.ALERT;
    Key key = new Key(said.user(), said.group());
    Heard before = heard.get(key);
    if (air.rules.addressOf(said.group()).isEmpty()
        || !air.rules.mayCancel(said.sender(), said.user())) {
      air.drop(Reach.Drop.REFUSED);
    } else if (before != null && !isNews(said, from, before)) {
      air.drop(Reach.Drop.REPEATED);
      if (before.alert.active() == active) {
        before.last = air.now();
        acknowledge(before, said, from);
      }
    } else if (before == null && !hasRoom(key, from)) {
      air.drop(Reach.Drop.FLOOD);
    } else {
      neighbours.heard(said.sender(), from);
      Alert alert =
          new Alert(
              said.user(),
              new Target.ToGroup(said.group()),
              active,
              said.position(),
              said.sender(),
              true);
      Heard news = new Heard(alert, from, air.now());
      heard.put(key, news);
      air.give(
          listener -> program.accept(alert, listener),
          kept -> {
            news.kept = kept;
            acknowledge(news, said, from);
            if (!kept) {
              air.scheduler.after(HOLD, () -> heard.remove(key, news));
            }
          });
    }
  }

  /** This user has ended it, so if the crew goes on, that is news. */
  void ended(McDataId user, McDataId group) {
    heard.computeIfPresent(
        new Key(user, group),
        (key, known) -> {
          Heard over =
              new Heard(
                  new Alert(user, known.alert.to(), false, null, air.rules.self(), true),
                  known.source,
                  air.now());
          over.kept = true;
          return over;
        });
  }

  /** A device that has started again sends from another port, and that is a new press too. */
  private boolean isNews(OffNetworkAlert said, InetSocketAddress from, Heard before) {
    if (!before.kept || air.isWithin(HOLD, before.since)) {
      return false;
    }
    boolean moved = said.position() != null && !said.position().equals(before.alert.position());
    return said.step() == Step.ALERT
        ? !before.alert.active()
            || moved
            || !from.equals(before.source)
            || !air.isWithin(TFE1, before.last)
        : before.alert.active();
  }

  private boolean hasRoom(Key key, InetSocketAddress from) {
    heard.values().removeIf(old -> old.kept && !air.isWithin(TFE1, old.last));
    InetSocketAddress source = Allowance.sourceOf(from);
    return heard.values().stream()
                .filter(other -> Allowance.sourceOf(other.source).equals(source))
                .count()
            < MAX_FROM_ONE_SOURCE
        && (!isStranger(key)
            || heard.keySet().stream().filter(this::isStranger).count() < MAX_STRANGERS);
  }

  private boolean isStranger(Key key) {
    return !air.rules.isAmong(key.user(), new Target.ToGroup(key.group()));
  }

  /** It says that the program has it, and not that anyone has seen it. */
  private void acknowledge(Heard known, OffNetworkAlert said, InetSocketAddress from) {
    if (known.kept && !air.isWithin(HOLD, known.answered)) {
      known.answered = air.now();
      Step step = known.alert.active() ? Step.ALERT_ACK : Step.CANCEL_ACK;
      air.repeat(
          new OffNetworkAlert(step, said.group(), said.user(), air.rules.self(), null),
          Stream.concat(air.rules.addressOf(said.group()).stream(), Stream.of(from)).toList());
    }
  }
}

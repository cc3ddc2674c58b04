package org.mcdata.engine.server.emergency;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Resolution;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.wire.api.Declaration;
import org.mcdata.engine.wire.xml.InfoField;

/**
 * Three radios and two consoles on a network that drops, repeats and reorders their requests, with
 * a disk that stalls and a server that crashes. The server's rules and the consoles' state are
 * real.
 */
class AlarmSimulationTest {
  private static final int SEEDS = 1_000;
  private static final int STEPS = 120;
  private static final List<String> CREWS = List.of("engine", "ladder", "medic");

  @Test
  void noAcceptedAlertGoesUnshownNoneHasTwoOwnersAndTheConsolesAgree() {
    Set<AlarmEvent.Kind> reached = EnumSet.noneOf(AlarmEvent.Kind.class);
    for (int seed = 0; seed < SEEDS; seed++) {
      try {
        new Run(new Random(seed))
            .play()
            .forEach(alarm -> alarm.timeline().forEach(step -> reached.add(step.kind())));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(reached)
        .as("the steps that the runs reached")
        .containsExactlyInAnyOrder(AlarmEvent.Kind.values());
  }

  private record Acknowledgement(UUID alarm, McDataId by, WebCall call) {}

  private static final class Run extends EmergencyTest {
    private final Random random;
    private final List<SimulatedConsole> consoles =
        List.of(new SimulatedConsole(room, "control"), new SimulatedConsole(room, "control2"));
    private final Map<String, Radio> radios = new HashMap<>();
    private final List<Runnable> inTransit = new ArrayList<>();
    private final Map<McDataId, Integer> acceptedPresses = new HashMap<>();
    private final List<Acknowledgement> acknowledgements = new ArrayList<>();

    Run(Random random) {
      this.random = random;
    }

    Collection<Alarm> play() {
      consoles.forEach(SimulatedConsole::connect);
      for (int step = 0; step < STEPS; step++) {
        step(pick(consoles));
      }
      settle();
      Collection<Alarm> shown = consoles.get(0).screen.values();
      assertThat(consoles.get(1).screen.values())
          .containsExactlyInAnyOrderElementsOf(shown)
          .containsExactlyInAnyOrderElementsOf(alarms("control"));
      assertThat(consoles.get(1).states).isEqualTo(consoles.get(0).states).hasSameSizeAs(states());
      acceptedPresses.forEach(
          (crew, accepted) ->
              assertThat(
                      shown.stream()
                          .filter(alarm -> alarm.origin().user().equals(crew))
                          .mapToInt(alarm -> alarm.signal().presses())
                          .sum())
                  .as("presses shown")
                  .isGreaterThanOrEqualTo(accepted));
      shown.forEach(Run::checkOwners);
      acknowledgements.stream().filter(sent -> sent.call().status == 200).forEach(this::checkKept);
      return shown;
    }

    private void step(SimulatedConsole console) {
      int dice = random.nextInt(100);
      if (dice < 15) {
        inTransit.add(radioRequest(pick(CREWS)));
      } else if (dice < 35) {
        dispatch(console);
      } else if (dice < 65 && !inTransit.isEmpty()) {
        carry(random.nextInt(inTransit.size()));
      } else if (dice < 80) {
        console.read(random.nextInt(12));
      } else if (dice < 88) {
        room.pass(
            Duration.ofMillis(random.nextBoolean() ? random.nextInt(300) : random.nextInt(25_000)));
      } else if (dice < 92) {
        room.stallDisk(random.nextInt(3) == 0);
      } else if (dice < 94) {
        console.disconnect();
      } else if (dice < 98) {
        console.connect();
      } else {
        room.restart();
        radios.clear();
        consoles.forEach(SimulatedConsole::disconnect);
      }
    }

    private void carry(int index) {
      int fate = random.nextInt(10);
      Runnable request = fate == 0 ? inTransit.get(index) : inTransit.remove(index);
      if (fate != 1) {
        request.run();
      }
    }

    private Runnable radioRequest(String crew) {
      Sds marked =
          text(toGroup("ops"), "help")
              .marked(random.nextBoolean() ? Urgency.EMERGENCY : Urgency.IMMINENT_PERIL);
      return switch (random.nextInt(7)) {
        case 0 -> () -> tell(radio(crew), CANCEL, "ops");
        case 1 -> () -> tell(radio(crew), CANCEL.with(InfoField.EMERGENCY, false), "ops");
        case 2 -> () -> radio(crew).send(marked);
        default ->
            () ->
                radio(crew)
                    .post(request(radio(crew), RAISE, "ops"))
                    .thenAccept(
                        answer ->
                            acceptedPresses.merge(
                                id(crew), answer.isSuccess() ? 1 : 0, Integer::sum));
      };
    }

    /** A dispatcher acts on what their own screen shows, which may be out of date. */
    private void dispatch(SimulatedConsole console) {
      List<Alarm> open = console.screen.values().stream().filter(Alarm::isOpen).toList();
      if (open.isEmpty() || random.nextInt(30) == 0) {
        Declaration declaration = new Declaration(id(pick(CREWS)), id("ops"), "by voice", null);
        inTransit.add(
            random.nextInt(8) == 0
                ? () -> room.post(console.name, "/api/v1/alarms", declaration)
                : () -> {});
        return;
      }
      Alarm alarm = pick(open);
      AlarmAction action =
          alarm.callsFor(id(console.name))
              ? AlarmAction.acknowledge()
              : pick(
                  List.of(
                      AlarmAction.acknowledge(),
                      AlarmAction.note("noted"),
                      AlarmAction.handOver(id(pick(consoles).name), ""),
                      AlarmAction.park(Duration.ofSeconds(10), ""),
                      AlarmAction.end("over"),
                      AlarmAction.close(Resolution.REAL, "done")));
      inTransit.add(
          () -> {
            WebCall call =
                room.post(console.name, "/api/v1/alarms/" + alarm.id() + "/actions", action);
            if (action.kind() == AlarmAction.Kind.ACKNOWLEDGE) {
              acknowledgements.add(new Acknowledgement(alarm.id(), id(console.name), call));
            }
          });
    }

    private void settle() {
      room.stallDisk(false);
      consoles.stream()
          .filter(console -> !console.isConnected())
          .forEach(SimulatedConsole::connect);
      room.pass(Duration.ofMinutes(1).plusMillis(500));
      consoles.forEach(console -> console.read(Integer.MAX_VALUE));
    }

    /** At each step, whoever acted as an owner must have been the only one who could. */
    private static void checkOwners(Alarm alarm) {
      Alarm replayed = Alarm.raised(alarm.id(), alarm.origin(), alarm.timeline().get(0));
      for (AlarmEvent step : alarm.timeline().subList(1, alarm.timeline().size())) {
        Alarm.Handling before = replayed.handling();
        switch (step.kind()) {
          case ACKNOWLEDGED ->
              assertThat(step.by())
                  .as("who took %s", alarm)
                  .isIn(requireNonNullElse(before.owner(), step.by()), before.offeredTo());
          case NOTED, OFFERED, PARKED, CLOSED ->
              assertThat(step.by()).as("who acted on %s", alarm).isEqualTo(before.owner());
          default -> {}
        }
        replayed = replayed.after(step);
      }
      assertThat(replayed.handling().owner()).isEqualTo(alarm.handling().owner());
    }

    private void checkKept(Acknowledgement confirmed) {
      assertThat(confirmed.call().as(Alarm.class).handling().owner()).isEqualTo(confirmed.by());
      assertThat(consoles.get(0).screen.get(confirmed.alarm()).timeline())
          .as("an acknowledgement that was confirmed")
          .anyMatch(
              step ->
                  confirmed.by().equals(step.by())
                      && (step.kind() == AlarmEvent.Kind.ACKNOWLEDGED
                          || step.kind() == AlarmEvent.Kind.DECLARED));
    }

    private Radio radio(String crew) {
      return radios.computeIfAbsent(
          crew,
          name -> {
            Radio radio = room.connect(name);
            radio.send(radio.registration(3600));
            radio.authorise(room.tokenOf(name));
            return radio;
          });
    }

    private <T> T pick(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}

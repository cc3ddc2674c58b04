package org.mcdata.console.sound;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.mcdata.engine.model.Urgency;

/**
 * Decides what sounds. An alarm sounds at once and again every few seconds until it is
 * acknowledged. A silence ends by itself, and a new alarm ends it early.
 */
public final class Annunciator {
  static final Duration SILENCE = Duration.ofMinutes(2);
  static final Duration EMERGENCY_REPEAT = Duration.ofSeconds(3);
  static final Duration PERIL_REPEAT = Duration.ofSeconds(8);
  static final Duration MESSAGE_GAP = Duration.ofSeconds(2);
  static final Duration PROBE_INTERVAL = Duration.ofSeconds(15);

  /** What is known of the sound device. */
  enum Device {
    UNTRIED,
    WORKING,
    MISSING
  }

  private final Speaker speaker;
  private final InstantSource clock;
  private final Executor screen;
  private final ObjectProperty<List<Call>> calls = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Device> device = new SimpleObjectProperty<>(Device.UNTRIED);
  private Instant silentUntil = Instant.MIN;
  private Instant lastTone = Instant.MIN;
  private Instant lastUse = Instant.MIN;
  private boolean newCall;
  private boolean request;
  private boolean busy;

  /** Every method is called on the thread of {@code screen}. */
  public Annunciator(Speaker speaker, InstantSource clock, Executor screen) {
    this.speaker = speaker;
    this.clock = clock;
    this.screen = screen;
  }

  /** All the alarms that now wait for this dispatcher, the most pressing first. */
  public void call(List<Call> waiting) {
    if (waiting.stream().anyMatch(call -> calls.get().stream().noneMatch(call::isSameAs))) {
      newCall = true;
      silentUntil = Instant.MIN;
    }
    calls.set(List.copyOf(waiting));
    tick();
  }

  /** A burst of messages makes one sound, and none while an alarm is sounding. */
  public void messageArrived() {
    if (!busy
        && calls.get().isEmpty()
        && silenceLeft().isZero()
        && hasPassed(lastTone, MESSAGE_GAP)) {
      play(Tone.MESSAGE);
    }
  }

  /**
   * Something needs an answer within seconds. It sounds once, in a gap between alarm tones if need
   * be.
   */
  public void requestArrived() {
    request = silenceLeft().isZero();
    tick();
  }

  /** Starts a silence, or ends the one that is running. */
  void toggleSilence() {
    silentUntil = silenceLeft().isZero() ? clock.instant().plus(SILENCE) : Instant.MIN;
    tick();
  }

  /** Lets the dispatcher check the volume at the start of a shift. */
  void test() {
    if (!busy) {
      play(Tone.EMERGENCY);
    }
  }

  /** Call several times a second. */
  void tick() {
    if (busy) {
      return;
    }
    boolean emergency = calls.get().stream().anyMatch(call -> call.urgency() == Urgency.EMERGENCY);
    boolean due = newCall || hasPassed(lastTone, emergency ? EMERGENCY_REPEAT : PERIL_REPEAT);
    if (due && !calls.get().isEmpty() && silenceLeft().isZero()) {
      newCall = false;
      play(emergency ? Tone.EMERGENCY : Tone.IMMINENT_PERIL);
    } else if (request) {
      request = false;
      await(speaker.play(Tone.REQUEST));
    } else if (hasPassed(lastUse, PROBE_INTERVAL)) {
      await(speaker.probe());
    }
  }

  Duration silenceLeft() {
    Instant now = clock.instant();
    boolean running = now.isBefore(silentUntil) && !now.plus(SILENCE).isBefore(silentUntil);
    return running ? Duration.between(now, silentUntil) : Duration.ZERO;
  }

  ObservableValue<Device> device() {
    return device;
  }

  ObservableValue<List<Call>> calls() {
    return calls;
  }

  private void play(Tone tone) {
    lastTone = clock.instant();
    await(speaker.play(tone));
  }

  private void await(CompletableFuture<Boolean> use) {
    busy = true;
    lastUse = clock.instant();
    use.thenAcceptAsync(
        worked -> {
          busy = false;
          device.set(worked ? Device.WORKING : Device.MISSING);
        },
        screen);
  }

  /** A clock that was set back must not keep an alarm quiet. */
  private boolean hasPassed(Instant then, Duration wait) {
    Instant now = clock.instant();
    return now.isBefore(then) || !now.isBefore(then.plus(wait));
  }
}

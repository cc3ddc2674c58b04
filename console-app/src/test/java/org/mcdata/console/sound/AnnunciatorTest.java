package org.mcdata.console.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Urgency;

class AnnunciatorTest {
  private final List<Tone> played = new ArrayList<>();
  private Instant now = Instant.parse("2026-03-01T02:00:00Z");
  private boolean pluggedIn = true;
  private final Annunciator annunciator =
      new Annunciator(
          new Speaker() {
            @Override
            public CompletableFuture<Boolean> play(Tone tone) {
              played.add(tone);
              return probe();
            }

            @Override
            public CompletableFuture<Boolean> probe() {
              return CompletableFuture.completedFuture(pluggedIn);
            }
          },
          () -> now,
          Runnable::run);

  @Test
  void anAlarmSoundsAgainUntilItIsAcknowledged() {
    Call peril = call(Urgency.IMMINENT_PERIL);
    annunciator.call(List.of(peril));
    pass(Annunciator.PERIL_REPEAT);
    annunciator.call(List.of(call(Urgency.EMERGENCY), peril));
    annunciator.messageArrived();
    pass(Annunciator.EMERGENCY_REPEAT);
    annunciator.call(List.of());
    pass(Duration.ofMinutes(1));

    assertThat(played)
        .containsExactly(Tone.IMMINENT_PERIL, Tone.IMMINENT_PERIL, Tone.EMERGENCY, Tone.EMERGENCY);
  }

  @Test
  void aSilenceEndsByItselfOrWithANewAlarm() {
    Call first = call(Urgency.EMERGENCY);
    annunciator.call(List.of(first));
    annunciator.toggleSilence();
    annunciator.call(List.of(first));
    pass(Annunciator.SILENCE.minusSeconds(1));
    assertThat(played).hasSize(1);
    assertThat(annunciator.silenceLeft()).hasSeconds(1);

    pass(Duration.ofSeconds(1));
    assertThat(played).hasSize(2);

    annunciator.toggleSilence();
    annunciator.call(List.of(first, call(Urgency.EMERGENCY)));
    assertThat(played).hasSize(3);
    assertThat(annunciator.silenceLeft()).isZero();
  }

  @Test
  void aClockSetBackProlongsNoSilence() {
    annunciator.call(List.of(call(Urgency.EMERGENCY)));
    annunciator.toggleSilence();
    now = now.minus(Duration.ofHours(1));
    annunciator.tick();

    assertThat(played).hasSize(2);
  }

  @Test
  void aBurstOfMessagesMakesOneSound() {
    annunciator.messageArrived();
    annunciator.messageArrived();
    pass(Annunciator.MESSAGE_GAP);
    annunciator.messageArrived();

    assertThat(played).containsExactly(Tone.MESSAGE, Tone.MESSAGE);
  }

  @Test
  void aDeviceThatGoesOrComesIsNoticedBeforeAnAlarmNeedsIt() {
    pluggedIn = false;
    annunciator.tick();
    assertThat(annunciator.device().getValue()).isEqualTo(Annunciator.Device.MISSING);

    pluggedIn = true;
    pass(Annunciator.PROBE_INTERVAL);
    assertThat(annunciator.device().getValue()).isEqualTo(Annunciator.Device.WORKING);
    assertThat(played).isEmpty();
  }

  @Test
  void theMoreUrgentAToneTheLouderItIs() {
    assertThat(Stream.of(Tone.values()).map(AnnunciatorTest::peak).toList())
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(peak -> peak > 5_000);
  }

  private static int peak(Tone tone) {
    var samples = ByteBuffer.wrap(tone.samples()).asShortBuffer();
    return IntStream.range(0, samples.limit()).map(samples::get).max().orElseThrow();
  }

  private Call call(Urgency urgency) {
    return new Call(UUID.randomUUID(), urgency, now, "Medic 7");
  }

  private void pass(Duration time) {
    for (long second = 0; second < time.toSeconds(); second++) {
      now = now.plusSeconds(1);
      annunciator.tick();
    }
  }
}

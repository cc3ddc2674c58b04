package org.mcdata.engine.server.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.passwordOf;
import static org.mcdata.engine.server.TestSite.toUser;

import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.server.journal.JournalEntry;

class LimitsTest {
  private final Room room = new Room();

  @Test
  void guessingIsSlowedButTheRightPasswordStillWorks() {
    guess(30);

    WebCall wrong = room.call(WebCall.token("control", "another guess"));
    WebCall right = room.call(WebCall.token("control", passwordOf("control")));
    room.pass(SignInThrottle.LONGEST_WAIT.minusMillis(1));
    assertThat(List.of(wrong.status, right.status)).as("neither is told early").containsOnly(0);

    room.pass(Duration.ofMillis(1));
    assertThat(List.of(wrong.status, right.status)).containsExactly(400, 200);
    assertThat(room.journal(JournalEntry.Action.SIGN_INS_SLOWED)).hasSize(1);
  }

  @Test
  void aFloodOfGuessesDoesNotTouchAnotherAddressOrAnOpenSession() throws IOException {
    Radio console = room.overUdp("control").signIn();
    List<Integer> answers =
        IntStream.range(0, 200)
            .mapToObj(n -> room.call(WebCall.token("control", "guess " + n)).status)
            .toList();

    assertThat(answers).filteredOn(status -> status == 400).hasSize(SignInThrottle.FREE_PER_USER);
    assertThat(answers)
        .filteredOn(status -> status == 0)
        .hasSize(SignInThrottle.MAX_WAITING_PER_USER);
    assertThat(
            room.call(
                    WebCall.token("control", passwordOf("control"))
                        .from(InetAddress.getByName("127.0.0.2")))
                .status)
        .isEqualTo(200);
    assertThat(console.send(text(toUser("engine"), "still here")).status()).isEqualTo(202);
  }

  @Test
  void guessesByDigestAreSlowedToo() {
    Radio guesser = room.connect("control");
    guesser.password = "guess";
    for (int i = 0; i < SignInThrottle.FREE_PER_USER; i++) {
      assertThat(guesser.send(guesser.registration(60)).status()).isEqualTo(403);
    }

    assertThat(guesser.send(guesser.registration(60))).isNull();
  }

  @Test
  void failuresAreForgottenInTime() {
    guess(10);
    room.pass(SignInThrottle.MEMORY.plusSeconds(1));

    assertThat(room.call(WebCall.token("control", passwordOf("control"))).status).isEqualTo(200);
  }

  @Test
  void aUserGetsABurstOf500AndThen100ASecond() {
    Radio engine = room.radio("engine");
    Radio ladder = room.radio("ladder");
    room.pass(Duration.ofSeconds(1));

    assertThat(accepted(engine, 600)).isEqualTo(500);
    assertThat(engine.send(text(toUser("medic"), "x")).retryAfter())
        .contains(Duration.ofSeconds(1));
    assertThat(accepted(ladder, 1)).isEqualTo(1);
    room.pass(Duration.ofSeconds(1));
    assertThat(accepted(engine, 600)).isEqualTo(100);
  }

  private void guess(int times) {
    for (int i = 0; i < times; i++) {
      room.call(WebCall.token("control", "guess " + i));
      room.pass(SignInThrottle.LONGEST_WAIT);
    }
  }

  private static long accepted(Radio radio, int attempts) {
    return IntStream.range(0, attempts)
        .filter(n -> radio.send(text(toUser("medic"), "x")).isSuccess())
        .count();
  }
}

package org.mcdata.engine.server.status;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.field.FieldTest;

class StatusTest extends FieldTest {
  @Test
  void theLatestOfAllPossibleStatusesIsKeptWithItsTimeInEitherEncoding() {
    room =
        new Room(
            new TestSite()
                .group(
                    "ops",
                    IntStream.rangeClosed(0, Status.MAX_ID)
                        .mapToObj(id -> "'" + id + "':'S" + id + "'")
                        .collect(Collectors.joining(",", "'statuses': {", "}")))
                .group("rail", "'statuses': {'12': 'available'}"));
    Radio engine = room.radio("engine", "ops", "rail");
    room.radio("control", "ops", "rail");

    send(engine, "ops", Payload.EnhancedStatus.of(Status.MAX_ID), room.now());
    assertThat(unit("engine").status().status())
        .isEqualTo(new Status(Status.MAX_ID, "S65535", false));
    send(engine, "rail", new Payload.EnhancedStatus(Bytes.utf8("12")), room.now());

    assertThat(unit("engine").status())
        .isEqualTo(
            new Unit.Doing(new Status(12, "available", true), TestSite.id("rail"), room.now()));
  }

  @Test
  void aRepeatedStatusKeepsItsStartAndALateOrUnknownOneChangesNothing() {
    room = new Room(new TestSite().group("ops", "'statuses': {'1': 'Available', '2': 'On scene'}"));
    Radio engine = room.radio("engine", "ops");
    room.radio("control", "ops");
    Instant start = room.now();
    send(engine, "ops", Payload.EnhancedStatus.of(2), start);
    room.pass(Duration.ofMinutes(1));

    send(engine, "ops", Payload.EnhancedStatus.of(2), room.now());
    send(engine, "ops", Payload.EnhancedStatus.of(1), start.plusSeconds(30));
    send(engine, "ops", Payload.EnhancedStatus.of(3), room.now());
    assertThat(unit("engine").spokeAt()).isEqualTo(room.now());
    room.restart();

    assertThat(unit("engine").status())
        .isEqualTo(new Unit.Doing(new Status(2, "On scene", false), TestSite.id("ops"), start));
  }

  private static void send(Radio radio, String group, Payload status, Instant at) {
    assertThat(radio.send(Sds.of(TestSite.toGroup(group), at, List.of(status))).status())
        .isEqualTo(202);
  }
}

package org.mcdata.engine.server.nms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.server.journal.JournalEntry;

class RetentionTest extends StoreTest {
  private final At record = new At("control", RECORD);

  @Test
  void eachIsPurgedFromEveryAccountAfterItsGroupsTimeOrTheSites() {
    room =
        new Room(
            new TestSite()
                .service("'retentionSeconds': 100, 'timeToLiveSeconds': 1, 'historySeconds': 60")
                .group("rail", "'retentionSeconds': 300"));
    Radio engine = room.radio("engine", "ops", "rail");
    Radio ladder = room.radio("ladder", "ops", "rail");
    say(engine, toGroup("ops"), "ops");
    say(engine, toUser("ladder"), "direct");
    Sds toRail = Radio.text(toGroup("rail"), "rail").asking(DispositionRequest.READ);
    engine.send(toRail);
    ladder.report("engine", toRail, Disposition.READ);
    At account = own("ladder");
    account.bulk("copyToFolder", Folder.DELETED, account.idOf("ops"));
    Changes before = account.changes("", Criteria.ANY);

    room.pass(Duration.ofSeconds(120));

    assertThat(account.texts()).isEqualTo(record.texts()).containsExactly("rail");
    assertThat(account.changes(before.cursor(), Criteria.ANY).deleted()).hasSize(3);
    assertThat(record.receipts(record.idOf("rail")))
        .as("kept with its message")
        .containsExactly("ladder READ");
    room.pass(Duration.ofSeconds(210));
    assertThat(room.storage().objects().bodiesAfter(0, 10)).isEmpty();
    assertThat(room.storage().sentMessages().find(id("engine"), toRail.messageId())).isEmpty();
    assertThat(room.journal(JournalEntry.Action.PURGED)).hasSize(2);
  }

  @Test
  void aHoldKeepsAnIncidentAcrossARestartUntilItIsLifted() {
    room = new Room(new TestSite().service("'retentionSeconds': 100"));
    Radio engine = room.radio("engine", "ops", "rail");
    room.radio("ladder", "ops", "rail");
    say(engine, toGroup("ops"), "before");
    Instant start = room.now();
    say(engine, toGroup("ops"), "during");
    say(engine, toGroup("rail"), "elsewhere");
    Hold hold = Hold.of("Harbour fire", Set.of(id("ops")), start, room.now());
    say(engine, toGroup("ops"), "after");

    assertThat(Stream.of("engine", "control"))
        .map(user -> room.post(user, "/api/v1/holds", hold).status)
        .containsExactly(403, 201);
    assertThat(
            room.post(
                    "control2",
                    "/api/v1/holds",
                    Hold.of("Not theirs", Set.of(id("rail")), start, null))
                .status)
        .isEqualTo(403);
    room.restart();
    room.pass(Duration.ofSeconds(120));
    assertThat(own("ladder").texts()).isEqualTo(record.texts()).containsExactly("during");

    assertThat(Stream.of("control2", "admin"))
        .map(
            user ->
                room.call(
                        new WebCall("DELETE", "/api/v1/holds/" + hold.id())
                            .bearing(room.tokenOf(user)))
                    .status)
        .containsExactly(403, 200);
    room.pass(Duration.ofSeconds(10));
    assertThat(record.texts()).isEmpty();
    assertThat(room.journal(JournalEntry.Action.HOLD_LIFTED))
        .singleElement()
        .extracting(JournalEntry::reason)
        .isEqualTo("Harbour fire");
  }

  @Test
  void aBodyGoesOnceItsLastHolderHasDeletedIt() {
    say(room.radio("engine"), toUser("medic"), "regretted");
    String id = own("medic").idOf("regretted");
    String copy = own("medic").bulk("copyToFolder", Folder.DELETED, id).get(0);
    Stream.of("engine", "medic").forEach(user -> own(user).bulk("bulkDelete", null, id));
    room.pass(Duration.ofSeconds(20));
    assertThat(own("medic").texts()).containsExactly("regretted");

    own("medic").bulk("bulkDelete", null, copy);
    room.pass(Duration.ofSeconds(20));

    assertThat(room.storage().objects().bodiesAfter(0, 10)).isEmpty();
  }
}

package org.mcdata.console.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.CONTROL;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.LADDER;
import static org.mcdata.console.session.Desk.MEDIC;
import static org.mcdata.console.session.Desk.NOW;
import static org.mcdata.console.session.Desk.OPERATIONS;
import static org.mcdata.console.session.Desk.RAIL;
import static org.mcdata.console.session.ScriptedStore.message;
import static org.mcdata.console.session.ScriptedStore.stored;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.console.history.Delivery;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.store.console.KeptFile;
import org.mcdata.store.console.Pages;
import org.mcdata.store.console.StoredMessage;

class CatchUpTest extends AtDesk {
  private int answered;
  private int announced;

  @BeforeEach
  void listen() {
    desk.session.state().onChanges(changes -> announced += changes.arrived() ? 1 : 0);
    desk.until(() -> !desk.client.store.searches.isEmpty());
  }

  @Test
  void historyIsQuietInOrderAndOnceEachAndTheCursorOutlastsARestart() {
    StoredObject held = message(ENGINE, OPERATIONS, "held in the queue", 300);
    desk.server.messageReceived(held.received().orElseThrow());
    desk.receive(MEDIC, OPERATIONS, "live");
    desk.until(() -> desk.session.state().conversation(OPERATIONS).unread() == 2);
    announced = 0;
    StoredObject first = message(MEDIC, OPERATIONS, "first", 900);
    StoredObject own = message(CONTROL, OPERATIONS, "from the other console", 200);
    StoredObject forged = message(ENGINE, OPERATIONS, "uploaded", 100);
    desk.report(own.sds().orElseThrow(), ENGINE, Disposition.STORED);

    fewStored();
    sync(
        "1",
        true,
        own,
        held,
        first,
        first.filed("a copy", Set.of()),
        new StoredObject(
            "up",
            Folder.INBOX,
            Set.of(),
            forged.at(),
            forged.from(),
            forged.to(),
            forged.content(),
            true));
    sync(
        "2",
        false,
        message(LADDER, OPERATIONS, "second", 600),
        message(CONTROL, new Target.ToUser(MEDIC), "direct", 50));

    desk.until(() -> desk.last(new Target.ToUser(MEDIC)) != null);
    assertThat(texts())
        .containsExactly("first", "second", "held in the queue", "from the other console", "live");
    assertThat(desk.last(OPERATIONS).sds().text()).isEqualTo("live");
    assertThat(Delivery.of(history().get(3)).text()).isEqualTo("in store: 1");
    assertThat(desk.session.state().conversation(OPERATIONS).unread()).isEqualTo(2);
    assertThat(announced).isZero();
    desk.session.outbox().markRead(history().subList(0, 3));
    desk.until(() -> desk.session.state().conversation(OPERATIONS).unread() == 1);
    assertThat(desk.client.readReports)
        .extracting(call -> call.request().sds().text())
        .containsExactly("held in the queue");

    desk.restart("right");
    desk.signedIn().until(() -> !desk.client.store.syncs.isEmpty());
    assertThat(desk.client.store.syncs.get(0).request().getKey()).isEqualTo("2");
    assertThat(desk.client.store.syncs.get(0).request().getValue().from())
        .isEqualTo(NOW.minus(CatchUp.FIRST_REACH));
  }

  @Test
  void whatCameAsHistoryAndIsThenDeliveredIsNews() {
    StoredObject text = message(ENGINE, OPERATIONS, "Hydrant 7 is dry", 5);
    Payload.File plan = Payload.File.of("plan.pdf", "application/pdf", 10).asMandatory();
    Sds offer = Sds.of(RAIL, NOW, List.of(plan.at("http://127.0.0.1/nms/plan", null)));
    fewStored();
    sync("1", false, text, stored("plan", ENGINE, offer));
    desk.until(() -> desk.last(RAIL) != null && desk.last(OPERATIONS) != null);
    assertThat(desk.last(RAIL).offered().stage()).isEqualTo(KeptFile.Stage.IN_STORE);
    assertThat(Downloads.waitingIn(desk.store)).isEmpty();

    desk.session.files().downloads().accept(desk.last(RAIL));
    desk.until(() -> desk.client.store.downloads.size() == 1);
    desk.client.store.downloads.get(0).cancel();
    desk.until(() -> desk.last(RAIL).offered().problem().length() > 0);
    assertThat(desk.client.transfers).isEmpty();

    desk.server.messageReceived(text.received().orElseThrow());
    desk.server.messageReceived(text.received().orElseThrow());
    desk.until(() -> announced == 1 && desk.session.state().conversation(OPERATIONS).unread() == 1);
    assertThat(history())
        .singleElement()
        .extracting(StoredMessage::progress)
        .isEqualTo(StoredMessage.Progress.UNREAD);

    desk.server.messageReceived(new ReceivedSds(ENGINE, offer));
    desk.until(
        () ->
            desk.client.transfers.size() == 1
                && desk.session.state().conversation(RAIL).unread() == 1);
  }

  @Test
  void aNewConsoleTakesOnlyTheNewestThousand() {
    desk.receive(MEDIC, OPERATIONS, "live");

    desk.receive(MEDIC, OPERATIONS, "latest");
    for (int page = 0; page < 5; page++) {
      int asked = page;
      desk.until(() -> desk.client.store.searches.size() > asked);
      desk.client
          .store
          .searches
          .get(page)
          .answer()
          .complete(
              new Page(
                  IntStream.rangeClosed(1, 200)
                      .mapToObj(i -> message(ENGINE, OPERATIONS, "old", asked * 200 + i))
                      .toList(),
                  "more",
                  Page.MAX_COUNTED));
    }
    // Newest first is the worst order for the gaps between the numbers.
    for (int age = 1; age <= 12; age++) {
      sync(
          "" + age,
          age < 12,
          message(age % 2 == 0 ? ENGINE : MEDIC, OPERATIONS, "old " + age, age));
    }

    assertThat(desk.client.store.syncs.get(0).request().getValue().from())
        .isEqualTo(NOW.minusSeconds(1_000));
    desk.eventually(
        () ->
            assertThat(texts())
                .hasSize(14)
                .startsWith("old 12", "old 11", "old 10")
                .endsWith("old 1", "live", "latest"));
  }

  private void fewStored() {
    desk.client.store.searches.get(0).answer().complete(ScriptedStore.page(""));
  }

  private void sync(String cursor, boolean more, StoredObject... objects) {
    desk.until(() -> desk.client.store.syncs.size() > answered);
    desk.client
        .store
        .syncs
        .get(answered++)
        .answer()
        .complete(new Changes(List.of(objects), List.of(), List.of(), cursor, more, false));
  }

  private List<StoredMessage> history() {
    return desk.store.pages().after(new Pages.Scope(OPERATIONS, null), 0, 100);
  }

  private List<String> texts() {
    return history().stream().map(message -> message.sds().text()).toList();
  }
}

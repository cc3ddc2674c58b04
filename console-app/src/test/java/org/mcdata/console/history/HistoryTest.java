package org.mcdata.console.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.OPERATIONS;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcdata.console.session.AtDesk;
import org.mcdata.console.session.Desk;
import org.mcdata.console.session.ScriptedStore;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.store.console.Pages;
import org.mcdata.store.console.StoredMessage;

class HistoryTest extends AtDesk {
  private static final int COUNT = 900;

  @Test
  void theWindowSlidesOverEveryMessageAndStaysBounded() {
    desk.store
        .messages()
        .receiveAll(
            IntStream.range(0, COUNT)
                .mapToObj(
                    i ->
                        new ReceivedSds(
                            ENGINE,
                            Sds.of(OPERATIONS, Desk.NOW, List.of(new Payload.Text("" + i)))))
                .toList(),
            Desk.NOW);
    History history = new History(desk.session);
    history.open(new Pages.Scope(OPERATIONS, null));
    desk.eventually(() -> assertThat(history.lines()).hasSize(History.PAGE));

    history.stopFollowing();
    desk.until(
        () -> {
          history.inSight(0, 10, false);
          return numbers(history).get(0) == 0;
        });
    assertThat(numbers(history)).isEqualTo(IntStream.range(0, History.MAX_LINES).boxed().toList());

    desk.receive(ENGINE, OPERATIONS, "" + COUNT);
    desk.until(
        () -> {
          history.inSight(history.lines().size() - 10, history.lines().size() - 1, true);
          return numbers(history).contains(COUNT) && history.following().get();
        });
    assertThat(numbers(history))
        .isEqualTo(IntStream.rangeClosed(COUNT + 1 - History.MAX_LINES, COUNT).boxed().toList());
  }

  @Test
  void historyFromTheStoreShowsInItsPlaceInAnOpenConversation() {
    desk.until(() -> !desk.client.store.searches.isEmpty());
    desk.client.store.searches.get(0).answer().complete(ScriptedStore.page(""));
    StoredObject two = ScriptedStore.message(ENGINE, OPERATIONS, "2", 20);
    desk.server.messageReceived(two.received().orElseThrow());
    desk.receive(ENGINE, OPERATIONS, "4");
    History history = new History(desk.session);
    history.open(new Pages.Scope(OPERATIONS, null));
    desk.until(() -> history.lines().size() == 2 && !desk.client.store.syncs.isEmpty());
    history.inSight(0, 1, true);

    List<StoredObject> stored =
        List.of(
            ScriptedStore.message(ENGINE, OPERATIONS, "1", 30),
            two,
            ScriptedStore.message(ENGINE, OPERATIONS, "3", 10));
    desk.client
        .store
        .syncs
        .get(0)
        .answer()
        .complete(new Changes(stored, List.of(), List.of(), "3", false, false));

    desk.eventually(() -> assertThat(numbers(history)).containsExactly(1, 2, 3, 4));
  }

  @Test
  void onlyWhatStaysInSightIsRead() {
    desk.receive(ENGINE, OPERATIONS, "flashes past");
    desk.receive(ENGINE, OPERATIONS, "stays");
    List<StoredMessage> both = desk.store.pages().after(new Pages.Scope(OPERATIONS, null), 0, 2);
    ReadWatch watch = new ReadWatch();

    assertThat(watch.look(both)).isEmpty();
    assertThat(watch.look(both.subList(1, 2))).containsExactly(both.get(1));
    assertThat(watch.look(both)).isEmpty();
  }

  private static List<Integer> numbers(History history) {
    return history.lines().stream().map(line -> Integer.valueOf(line.get().sds().text())).toList();
  }
}

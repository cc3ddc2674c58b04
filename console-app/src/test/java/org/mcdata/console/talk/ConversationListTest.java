package org.mcdata.console.talk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.CONTROL;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.MEDIC;
import static org.mcdata.console.session.Desk.OPERATIONS;
import static org.mcdata.console.session.Desk.RAIL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.console.session.AtDesk;
import org.mcdata.console.session.Desk;
import org.mcdata.console.ui.Choice;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.Target;

class ConversationListTest extends AtDesk {
  @Test
  void messagesChangeCountsAndLastLinesButNeverTheOrder() {
    ConversationList list = new ConversationList(desk.session);
    desk.receive(MEDIC, new Target.ToUser(CONTROL), "One patient");
    desk.receive(ENGINE, new Target.ToUser(CONTROL), "Refuelling");
    desk.receive(ENGINE, RAIL, "Line blocked");
    desk.receive(ENGINE, new Target.ToUser(CONTROL), "Available");

    desk.eventually(
        () ->
            assertThat(list.entries())
                .extracting(entry -> entry.name() + "|" + entry.unread() + "|" + entry.lastLine())
                .containsExactly(
                    "Operations|0|No messages yet",
                    "Rail North|1|Engine 12: Line blocked",
                    "Médic 7|1|One patient",
                    "Engine 12|2|Available"));
    assertThat(list.unread().get()).isEqualTo(4);
    assertThat(list.nextUnread(new Target.ToUser(ENGINE))).contains(RAIL);
  }

  @Test
  void thePaletteFindsAUserWithoutTheAccent() {
    assertThat(Places.matching("MEDIC 7", desk.session, target -> {}))
        .extracting(Choice::title)
        .containsExactly("Médic 7");
  }

  @Test
  void withoutAProfileAGroupIsReachedByNameAndRememberedAcrossARestart(@TempDir Path folder) {
    try (Desk plain = new Desk(folder)) {
      plain.server.linkChanged(new Link.Up(CONTROL, false));
      plain.until(() -> plain.session.admitted().isDone());
      List<Target> opened = new ArrayList<>();
      assertThat(Places.matching("no such <name>", plain.session, opened::add)).isEmpty();
      Places.matching("operations", plain.session, opened::add)
          .forEach(choice -> choice.work().run());
      assertThat(opened).containsExactly(new Target.ToUser(OPERATIONS.id()), OPERATIONS);

      plain.restart("right");
      assertThat(plain.client.affiliated).containsExactly(OPERATIONS.id());
    }
  }
}

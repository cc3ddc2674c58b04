package org.mcdata.console.composer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.OPERATIONS;
import static org.mcdata.console.session.Desk.RAIL;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.console.session.AtDesk;
import org.mcdata.console.session.Desk;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.store.console.Pages;
import org.mcdata.store.console.StoredMessage;

class ComposerTest extends AtDesk {
  private final ObjectProperty<Pages.Scope> scope =
      new SimpleObjectProperty<>(new Pages.Scope(OPERATIONS, null));
  private Composer composer;

  @BeforeEach
  void open() {
    composer = new Composer(desk.session, scope);
  }

  @Test
  void aPriorityMarksOneMessageAndOutlastsARestartInTheOutbox() {
    composer.choose(Urgency.IMMINENT_PERIL);
    composer.text().set("Roof is sagging");
    composer.send();
    composer.text().set("Use hydrant 9");
    composer.send();
    desk.until(() -> desk.client.sends.size() == 2);

    desk.restart("right");
    assertThat(desk.client.sends)
        .extracting(call -> call.request().urgency())
        .containsExactly(Urgency.IMMINENT_PERIL, Urgency.NORMAL);
  }

  @Test
  void aPointFollowsTheUserToAnotherConversationAndGoesOnce() {
    Position point = new Position(-33.5, 151.25);
    composer.attach(point);
    scope.set(new Pages.Scope(new Target.ToUser(Desk.MEDIC), null));
    composer.send();
    composer.text().set("Meet there");
    composer.send();
    desk.until(() -> desk.client.sends.size() == 2);

    assertThat(desk.client.sends)
        .extracting(call -> call.request().payloads())
        .containsExactly(
            List.of(new Payload.Location(point)), List.of(new Payload.Text("Meet there")));
  }

  @Test
  void perilIsForGroupsAndOnlyAnEmergencyGoesToAGroupThatWasLeft() {
    desk.server.affiliationsChanged(Set.of());
    composer.text().set("Evacuate");
    desk.until(() -> !composer.canSend().get());
    composer.choose(Urgency.EMERGENCY);
    assertThat(composer.canSend().get()).isTrue();

    scope.set(new Pages.Scope(new Target.ToUser(Desk.MEDIC), null));
    composer.choose(Urgency.IMMINENT_PERIL);
    assertThat(composer.urgency().get()).isEqualTo(Urgency.NORMAL);
    assertThat(composer.priorities()).containsExactly(Urgency.NORMAL, Urgency.EMERGENCY);
    desk.signedIn(Set.of(Permission.TRANSMIT));
    desk.eventually(() -> assertThat(composer.priorities()).containsExactly(Urgency.NORMAL));
  }

  @Test
  void twoComposersOnOneConversationShareItsDraft() {
    Composer other = new Composer(desk.session, scope);
    composer.text().set("Hold your");
    other.append("position");
    assertThat(composer.text().get()).isEqualTo("Hold your position");
  }

  @Test
  void severalGroupsGetAMessageEachWithinTheSmallestLimit() {
    composer.text().set("火事です。避難して");
    assertThat(composer.size().get()).startsWith("27 / 1");
    composer.setAlsoTo(List.of(RAIL));
    assertThat(composer.obstacle().get()).startsWith("Too long by 7 bytes");
    composer.send();
    assertThat(composer.text().get()).isEqualTo("火事です。避難して");

    composer.text().set("Evacuate");
    composer.send();
    desk.eventually(
        () ->
            assertThat(desk.client.sends)
                .extracting(call -> call.request().to())
                .containsExactly(OPERATIONS, RAIL));
    assertThat(composer.text().get()).isEmpty();
    assertThat(composer.alsoTo()).isEmpty();
  }

  @Test
  void aReplyJoinsItsThreadAndNeverFollowsIntoAnotherConversation() {
    desk.receive(ENGINE, OPERATIONS, "Hydrant 7 is dry");
    desk.until(() -> desk.last(OPERATIONS) != null);
    StoredMessage original = desk.last(OPERATIONS);
    composer.replyTo(original);
    composer.text().set("Use 9");
    composer.send();
    composer.replyTo(original);
    scope.set(new Pages.Scope(RAIL, null));
    composer.text().set("Other");
    composer.send();

    desk.until(() -> desk.client.sends.size() == 2);
    assertThat(desk.client.sends)
        .extracting(call -> call.request().inReplyTo())
        .containsExactly(original.sds().messageId(), null);
    assertThat(desk.client.sends.get(0).request().conversationId())
        .isEqualTo(original.sds().conversationId());
  }

  @Test
  void textThatCannotBeStoredReturnsToTheDraftAndIsNotSent() {
    composer.text().set("Evacuate");
    desk.breakDisk();
    composer.send();

    desk.eventually(() -> assertThat(composer.text().get()).isEqualTo("Evacuate"));
    assertThat(desk.client.sends).isEmpty();
  }

  @Test
  void aGroupThatWasLeftTakesNoMessage() {
    composer.text().set("Anyone?");
    desk.server.affiliationsChanged(Set.of(RAIL.id()));

    desk.eventually(
        () -> assertThat(composer.obstacle().get()).contains("not affiliated to Operations"));
    assertThat(composer.canSend().get()).isFalse();
  }

  @Test
  void editedTemplatesOutlastARestartAndTooManyAreRefused() {
    Templates templates = new Templates(desk.session);
    assertThat(
            templates.save(
                IntStream.rangeClosed(0, Templates.MAX_COUNT)
                    .mapToObj(i -> "T" + i)
                    .collect(Collectors.joining("\n"))))
        .isCompletedExceptionally();
    templates.save(" Go to {0} \r\n\r\nHold");
    desk.restart("right");

    Templates later = new Templates(desk.session);
    desk.eventually(() -> assertThat(later.all()).containsExactly("Go to {0}", "Hold"));
  }
}

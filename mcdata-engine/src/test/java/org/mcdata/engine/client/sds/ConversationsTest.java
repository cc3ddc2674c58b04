package org.mcdata.engine.client.sds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.ManualScheduler;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;

class ConversationsTest {
  private final ManualScheduler clock = new ManualScheduler();
  private final Profile profile =
      new Room(
              new TestSite()
                  .user("engine", "'hangTimeSeconds': 10")
                  .group("ops", "'hangTimeSeconds': 60"))
          .get("engine", "/api/v1/profile")
          .as(Profile.class);
  private final Conversations conversations = new Conversations(clock, () -> Optional.of(profile));

  @Test
  void aConversationStaysOpenForItsHangTimeAfterEachMessage() {
    UUID group = next(toGroup("ops"));
    UUID direct = next(toUser("control"));

    clock.advance(Duration.ofSeconds(59));
    assertThat(next(toGroup("ops"))).isEqualTo(group);
    assertThat(next(toUser("control"))).isNotIn(direct, group);
    clock.advance(Duration.ofSeconds(59));
    assertThat(next(toGroup("ops"))).isEqualTo(group);
    clock.advance(Duration.ofSeconds(60));
    assertThat(next(toGroup("ops"))).isNotEqualTo(group);
  }

  @Test
  void aReplyJoinsItsOriginalHoweverOldThatIs() {
    Sds original = text(toGroup("ops"), "Water?");
    conversations.note(toGroup("ops"), original);
    clock.advance(Duration.ofHours(1));

    Sds reply = conversations.compose(toGroup("ops"), original.payloads()).replyingTo(original);

    assertThat(List.of(reply.conversationId(), reply.inReplyTo()))
        .containsExactly(original.conversationId(), original.messageId());
  }

  private UUID next(Target to) {
    return conversations.compose(to, List.of(new Payload.Text("x"))).conversationId();
  }
}

package org.mcdata.console.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;

/** Gives each test a desk that is signed in. */
public abstract class AtDesk {
  protected Desk desk;

  @BeforeEach
  void signIn(@TempDir Path folder) {
    desk = new Desk(folder).signedIn();
  }

  @AfterEach
  void signOut() {
    desk.close();
  }

  /** Sends a text, and returns the message as the client got it. */
  protected Sds send(Target to, String text) {
    int before = desk.client.sends.size();
    desk.session.outbox().send(List.of(new Outbox.Letter(to, text)), null);
    desk.until(() -> desk.client.sends.size() > before && desk.last(to) != null);
    return desk.client.sends.get(before).request();
  }

  /** Has the server accept the first message for these members. */
  protected void acceptFor(McDataId... members) {
    desk.client.sends.get(0).answer().complete(new Outcome.Accepted());
    desk.until(() -> !desk.client.counts.isEmpty());
    desk.client
        .counts
        .get(0)
        .answer()
        .complete(
            Optional.of(
                Stream.of(members)
                    .map(id -> new Recipient(id, true, DeliveryState.SENT))
                    .toList()));
  }
}

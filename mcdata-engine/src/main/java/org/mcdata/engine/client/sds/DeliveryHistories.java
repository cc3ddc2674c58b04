package org.mcdata.engine.client.sds;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.wire.api.DeliveryHistory;

/** Asks the server who has a message. */
public final class DeliveryHistories {
  private DeliveryHistories() {}

  public static CompletableFuture<Optional<List<Recipient>>> fetch(
      Session session, UUID messageId) {
    if (!session.hasControlRoom()) {
      return CompletableFuture.completedFuture(Optional.empty());
    }
    return session
        .call((web, token) -> web.get("/api/v1/messages/" + messageId + "/recipients", token))
        .thenApply(
            answer ->
                switch (answer.status()) {
                  case 200 -> Optional.of(answer.as(DeliveryHistory.class).recipients());
                  case 404 -> Optional.empty();
                  default ->
                      throw LinkFailure.fault(
                          "The server did not list the recipients (HTTP "
                              + answer.status()
                              + "): try again shortly.");
                });
  }
}

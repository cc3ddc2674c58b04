package org.mcdata.engine.wire.api;

import java.util.List;
import org.mcdata.engine.model.Recipient;

/** For whom the server accepted a message, and what each of them has reported. */
public record DeliveryHistory(List<Recipient> recipients) {
  public DeliveryHistory {
    recipients = List.copyOf(recipients);
  }
}

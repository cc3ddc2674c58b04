package org.mcdata.engine.server.disposition;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.api.DeliveryHistory;

/** {@code GET /api/v1/messages/{id}/recipients}: who has a message (TS 23.282 5.3). */
public final class DeliveryHistoryApi {
  private final Core core;
  private final SentMessageStore store;

  public DeliveryHistoryApi(Core core, SentMessageStore store) {
    this.core = core;
    this.store = store;
  }

  public void recipients(ApiCall call) {
    UUID messageId = call.uuid(0);
    McDataId self = call.user().id();
    McDataId sender = call.http().query("sender").map(Identities::parse).orElse(self);
    if (!sender.equals(self)) {
      call.require(Permission.SEE_DELIVERY_HISTORY);
    }
    Instant now = core.now();
    core.commits()
        .read(
            () ->
                store.find(sender, messageId).stream()
                    .filter(message -> maySee(call.user(), message))
                    .findFirst()
                    .map(this::history),
            history -> {
              if (history.isEmpty()) {
                call.http()
                    .refuse(404, "not_found", "the server remembers no such message for this user");
              } else if (sender.equals(self)) {
                call.respond(history.get());
              } else {
                core.journalSoon(
                    new JournalEntry(
                        now,
                        self,
                        JournalEntry.Action.LOOKED_AT_DELIVERY,
                        messageId.toString(),
                        "sent by " + sender));
                core.onceStored(() -> call.respond(history.get()));
              }
            });
  }

  private boolean maySee(User user, SentMessage message) {
    return message.sender().equals(user.id())
        || core.site().group(message.to().id()).filter(group -> group.has(user)).isPresent();
  }

  private DeliveryHistory history(SentMessage message) {
    Map<McDataId, DeliveryState> states = new LinkedHashMap<>();
    Stream.concat(message.listed().stream(), message.unlisted().stream())
        .forEach(user -> states.put(user, DeliveryState.SENT));
    store
        .reportsOn(message.id())
        .forEach(
            report ->
                states.computeIfPresent(
                    report.author(), (user, state) -> state.after(report.disposition())));
    return new DeliveryHistory(
        states.entrySet().stream()
            .map(
                entry ->
                    new Recipient(entry.getKey(), message.asks(entry.getKey()), entry.getValue()))
            .toList());
  }
}

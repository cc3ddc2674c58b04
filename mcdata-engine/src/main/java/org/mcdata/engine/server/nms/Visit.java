package org.mcdata.engine.server.nms;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.messagestore.Held;
import org.mcdata.engine.server.messagestore.Shelves;
import org.mcdata.engine.server.messagestore.StoredBody;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.search.Queries;
import org.mcdata.engine.wire.nms.NmsPaths;

/**
 * A call on an account that has been let in.
 *
 * @param owner the account's ID
 * @param origin where the caller reaches this server
 */
record Visit(ApiCall call, McDataId owner, Queries.Scope scope, Instant openedAt, String origin) {
  int account() {
    return scope.account();
  }

  /** A variable segment of the path after the account's. */
  String argument(int index) {
    return call.arguments().get(index + 1);
  }

  <T> T body(Class<T> type) {
    return call.http().body(type);
  }

  String url(String path) {
    return origin + NmsPaths.account(owner) + path;
  }

  /** On the writer's thread. An ID that is not of our form names nothing. */
  Optional<Held> find(Shelves shelves, String id) {
    return id.matches("[1-9]\\d{0,17}")
        ? shelves.find(account(), Long.parseLong(id)).filter(held -> scope.allows(held.body()))
        : Optional.empty();
  }

  /** The object that the path names. */
  Held object(Shelves shelves) {
    return find(shelves, argument(0))
        .orElseThrow(
            () ->
                new StoreRefusal(
                    StoreRefusal.Reason.UNKNOWN_OBJECT, "this account has no such object"));
  }

  StoredObject show(Held held) {
    StoredBody body = held.body();
    String id = Long.toString(held.id());
    StoredObject.Content content = body.unpack();
    if (content instanceof StoredObject.Message message && message.sds().file().isPresent()) {
      Payload.File offered = message.sds().file().get();
      Payload.File file =
          held.contents()
              .map(
                  contents ->
                      offered
                          .measured(contents.size(), contents.hash().toString())
                          .at(origin + NmsPaths.file(owner, id), null))
              .orElseGet(() -> offered.at("", null));
      content = new StoredObject.Message(message.sds().carrying(List.of(file)));
    }
    return new StoredObject(
        id,
        held.folder(),
        held.flags(),
        body.at(),
        body.from(),
        body.to(),
        content,
        body.uploadedBy() != 0);
  }
}

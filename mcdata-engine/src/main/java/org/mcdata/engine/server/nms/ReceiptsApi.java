package org.mcdata.engine.server.nms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.server.commit.Turnstile;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.disposition.SentMessageStore;
import org.mcdata.engine.server.messagestore.AccountBook;
import org.mcdata.engine.server.messagestore.Held;
import org.mcdata.engine.server.messagestore.Shelves;
import org.mcdata.engine.server.messagestore.StoredBody;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.nms.Answers;
import org.mcdata.engine.wire.nms.Requests;

/** Who was sent the messages of an account, and what each has reported. */
record ReceiptsApi(Core core, Turnstile work, Shelves shelves, AccountBook accounts) {
  /** Recipients that one piece of work may look at. */
  private static final int MAX_PER_READ = 5_000;

  private record History(
      String object,
      StoredBody.Standing standing,
      SentMessage message,
      List<SentMessageStore.StoredReport> reports) {}

  private record Slice(List<History> found, List<String> rest) {}

  CompletableFuture<Reply> list(Visit visit) {
    return gather(visit, visit.body(Requests.Bulk.class).objects(), new LinkedHashMap<>());
  }

  private CompletableFuture<Reply> gather(
      Visit visit, List<String> ids, Map<String, List<Receipt>> into) {
    return work.read(() -> read(visit, ids))
        .thenCompose(
            slice -> {
              slice
                  .found()
                  .forEach(history -> into.put(history.object(), receipts(visit, history)));
              return slice.rest().isEmpty()
                  ? CompletableFuture.completedFuture(Reply.ok(new Answers.Receipts(into)))
                  : gather(visit, slice.rest(), into);
            });
  }

  private Slice read(Visit visit, List<String> ids) {
    List<History> found = new ArrayList<>();
    int next = 0;
    for (long weight = 0; next < ids.size() && weight < MAX_PER_READ; next++) {
      Optional<StoredBody> body = visit.find(shelves, ids.get(next)).map(Held::body);
      Optional<SentMessage> sent = body.flatMap(known -> shelves.sent().storedAs(known.number()));
      if (sent.isPresent()) {
        found.add(
            new History(
                ids.get(next),
                body.orElseThrow().standing(),
                sent.get(),
                shelves.sent().reportsOn(sent.get().id())));
        weight +=
            sent.get().listed().size()
                + sent.get().unlisted().size()
                + body.orElseThrow().content().size() / 1_000;
      }
    }
    return new Slice(found, ids.subList(next, ids.size()));
  }

  private List<Receipt> receipts(Visit visit, History history) {
    SentMessage message = history.message();
    User reader = visit.call().user();
    boolean seesAll =
        message.sender().equals(reader.id()) || reader.may(Permission.SEE_DELIVERY_HISTORY);
    Set<McDataId> waiting =
        history.standing().waiting().stream()
            .mapToObj(accounts::ownerOf)
            .collect(Collectors.toSet());
    Map<McDataId, Receipt> receipts = new LinkedHashMap<>();
    Stream.concat(message.listed().stream(), message.unlisted().stream())
        .filter(user -> seesAll || user.equals(visit.owner()))
        .forEach(
            user ->
                receipts.put(
                    user,
                    new Receipt(
                        core.site().party(user),
                        message.asks(user),
                        waiting.contains(user) ? DeliveryState.STORED : DeliveryState.SENT,
                        null)));
    for (SentMessageStore.StoredReport report : history.reports()) {
      receipts.computeIfPresent(
          report.author(),
          (user, before) -> {
            DeliveryState state = before.state().after(report.disposition());
            return state == before.state()
                ? before
                : new Receipt(before.recipient(), before.asked(), state, report.at());
          });
    }
    return List.copyOf(receipts.values());
  }
}

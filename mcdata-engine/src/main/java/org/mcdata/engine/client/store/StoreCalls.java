package org.mcdata.engine.client.store;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.wire.api.ApiError;
import org.mcdata.engine.wire.nms.Answers;
import org.mcdata.engine.wire.nms.NmsPaths;
import org.mcdata.engine.wire.nms.Requests;
import org.mcdata.engine.wire.nms.Search;

/** One session's HTTP calls on the store. They complete on the loop. */
record StoreCalls(Scheduler loop, Session session) {
  private static final Duration PAUSE = Duration.ofMillis(500);
  private static final int MAX_PAUSES = 20;

  <T> CompletableFuture<T> get(String path, Class<T> type) {
    return call("GET", path, null).thenApply(answer -> answer.as(type));
  }

  <T> CompletableFuture<T> post(String path, Object document, Class<T> type) {
    return call("POST", path, document).thenApply(answer -> answer.as(type));
  }

  CompletableFuture<Page> search(McDataId account, Selection selection) {
    return post(
            NmsPaths.account(account) + "/objects/operations/search",
            Search.of(selection),
            Answers.Found.class)
        .thenApply(found -> found.objectList().toPage());
  }

  /** On the user's own objects. */
  CompletableFuture<List<String>> bulk(String operation, Requests.Bulk objects) {
    return post(own() + "/objects/operations/" + operation, objects, Answers.Done.class)
        .thenApply(Answers.Done::ids);
  }

  String own() {
    return NmsPaths.account(session.user());
  }

  CompletableFuture<WebClient.Answer> call(String method, String path, @Nullable Object document) {
    return session.hasControlRoom()
        ? attempt(method, path, document, MAX_PAUSES)
        : CompletableFuture.failedFuture(
            new StoreRefusal(
                StoreRefusal.Reason.NOT_FOUND,
                "This server is another vendor's, and its message store cannot be reached."));
  }

  private CompletableFuture<WebClient.Answer> attempt(
      String method, String path, @Nullable Object document, int pausesLeft) {
    return session
        .call((web, token) -> web.send(method, path, token, document))
        .thenCompose(
            answer -> {
              if (answer.status() == 429 && pausesLeft > 0) {
                return loop.completeAfter(PAUSE, new CompletableFuture<Boolean>(), true)
                    .thenCompose(paused -> attempt(method, path, document, pausesLeft - 1));
              }
              return answer.status() / 100 == 2
                  ? CompletableFuture.completedFuture(answer)
                  : CompletableFuture.failedFuture(problemIn(answer));
            });
  }

  private static Problem problemIn(WebClient.Answer answer) {
    ApiError error = Outcomes.errorIn(answer.body(), answer.status());
    String cause = error.description().isEmpty() ? "The store refused" : error.description();
    String sentence = cause.substring(0, 1).toUpperCase(Locale.ROOT) + cause.substring(1) + '.';
    Optional<StoreRefusal.Reason> known =
        Stream.of(StoreRefusal.Reason.values())
            .filter(reason -> reason.name().equalsIgnoreCase(error.error()))
            .findFirst();
    if (answer.status() == 413) {
      return new StoreRefusal(
          StoreRefusal.Reason.INVALID_REQUEST, "The request is too large for the store.");
    }
    return known.isPresent()
        ? new StoreRefusal(known.get(), sentence)
        : LinkFailure.fault(sentence);
  }
}

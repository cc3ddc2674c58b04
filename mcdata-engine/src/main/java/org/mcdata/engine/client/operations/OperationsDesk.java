package org.mcdata.engine.client.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Operations;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.operations.Backup;
import org.mcdata.engine.model.operations.Backups;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.model.operations.JournalFilter;
import org.mcdata.engine.model.operations.JournalPage;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.http.FileRequest;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.stream.Disk;

/** Calls the server's routes for operations. */
public record OperationsDesk(Loop loop, Calls calls) implements Operations {
  private static final String BACKUPS = "/api/v1/backups";
  private static final Duration PAUSE = Duration.ofMillis(250);

  @Override
  public CompletableFuture<Health> health() {
    return calls.whileUp(session -> call(session, "GET", "/api/v1/health", Health.class));
  }

  @Override
  public CompletableFuture<JournalPage> journal(JournalFilter filter, long before, int limit) {
    return calls.whileUp(session -> fill(session, queryOf(filter), before, limit, List.of()));
  }

  @Override
  public CompletableFuture<Backup> backUp() {
    return calls.whileUp(
        session ->
            call(session, "POST", BACKUPS, Backups.class)
                .thenCompose(begun -> follow(session, String.valueOf(begun.running()), begun)));
  }

  @Override
  public CompletableFuture<Path> download(Backup backup, Path target, LongConsumer progress) {
    return save(BACKUPS + '/' + encode(backup.name()), target, progress);
  }

  @Override
  public CompletableFuture<Path> saveSupportBundle(Path target) {
    return save("/api/v1/support-bundle", target, bytes -> {});
  }

  /** The server looks at only so many lines for one request, so a page may take several. */
  private CompletableFuture<JournalPage> fill(
      Session session, String query, long before, int limit, List<JournalPage.Line> found) {
    String path = "/api/v1/journal?before=" + before + "&limit=" + (limit - found.size()) + query;
    return call(session, "GET", path, JournalPage.class)
        .thenCompose(
            page -> {
              List<JournalPage.Line> lines =
                  Stream.concat(found.stream(), page.lines().stream()).toList();
              Long next = page.next();
              return next == null || lines.size() >= limit
                  ? CompletableFuture.completedFuture(new JournalPage(lines, page.head(), next))
                  : fill(session, query, next, limit, lines);
            });
  }

  private CompletableFuture<Backup> follow(Session session, String name, Backups backups) {
    if (name.equals(backups.running())) {
      return pause()
          .thenCompose(paused -> call(session, "GET", BACKUPS, Backups.class))
          .thenCompose(later -> follow(session, name, later));
    }
    Backups.Failure failure = backups.failure();
    return CompletableFuture.completedFuture(
        backups.kept().stream()
            .filter(backup -> backup.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    LinkFailure.fault(
                        failure == null
                            ? "The server stopped before the backup was whole: try again."
                            : failure.cause())));
  }

  private CompletableFuture<Path> save(String path, Path target, LongConsumer progress) {
    URI url = URI.create(calls.server().toString().replaceFirst("/*$", "") + path);
    Saving saving = new Saving(Disk.beside(loop), target, progress);
    CompletableFuture<Path> saved =
        calls.whileUp(
            session -> {
              requireControlRoom(session);
              Runnable forget = calls.onEnd(reason -> saving.abandon());
              return session
                  .token()
                  .thenCompose(
                      token ->
                          saving.run(
                              sink ->
                                  FileRequest.start(
                                      loop,
                                      session.trust(),
                                      "GET",
                                      url,
                                      Headers.NONE.plus("Authorization", "Bearer " + token),
                                      null,
                                      sink)))
                  .whenComplete((done, failure) -> forget.run());
            });
    saved.whenComplete((done, failure) -> loop.execute(saving::abandon));
    return saved;
  }

  /** Waits out the user's rate limit, and a backup that began before this one was asked for. */
  private <T> CompletableFuture<T> call(
      Session session, String method, String path, Class<T> type) {
    requireControlRoom(session);
    return session
        .call((web, token) -> web.send(method, path, token, null))
        .thenCompose(
            answer -> {
              if (answer.status() == 429 || answer.status() == 409) {
                return pause().thenCompose(paused -> call(session, method, path, type));
              } else if (answer.status() / 100 != 2) {
                throw refusal(answer.status(), answer.body());
              }
              return CompletableFuture.completedFuture(answer.as(type));
            });
  }

  private CompletableFuture<Boolean> pause() {
    return loop.completeAfter(PAUSE, new CompletableFuture<>(), true);
  }

  static LinkFailure refusal(int status, String body) {
    return LinkFailure.fault(
        "The server refused: " + Outcomes.errorIn(body, status).description() + '.');
  }

  private static void requireControlRoom(Session session) {
    if (!session.hasControlRoom()) {
      throw LinkFailure.fault(
          "This server is another vendor's, and cannot be administered from here.");
    }
  }

  private static String queryOf(JournalFilter filter) {
    return parameter("from", filter.from())
        + parameter("to", filter.to())
        + parameter("actor", filter.actor())
        + parameter("action", String.join(",", filter.actions()))
        + parameter("text", filter.text());
  }

  private static String parameter(String name, @Nullable Object value) {
    return value == null || value.toString().isEmpty()
        ? ""
        : '&' + name + '=' + encode(value.toString());
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}

package org.mcdata.console.session;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.store.console.Backlog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps Talk's history in step with the user's message store. It runs on the screen's thread. */
final class CatchUp {
  /** A new console goes back this far, and no further than the newest {@link Page#MAX_COUNTED}. */
  static final Duration FIRST_REACH = Duration.ofDays(7);

  private static final Logger LOG = LoggerFactory.getLogger(CatchUp.class);
  private static final Duration RETRY = Duration.ofSeconds(5);
  private static final Criteria FOR_PEOPLE =
      Criteria.ANY.ofKinds(Set.of(StoredObject.Kind.MESSAGE, StoredObject.Kind.FILE));

  private final StoreLink store;
  private final StoreWorker worker;
  private final ChangeFeed feed;
  private final LiveState state;
  private final GroupNames groupNames;
  private final InstantSource clock;
  private boolean running;
  private boolean due;

  CatchUp(
      StoreLink store,
      StoreWorker worker,
      ChangeFeed feed,
      LiveState state,
      GroupNames groupNames,
      InstantSource clock) {
    this.groupNames = groupNames;
    this.store = store;
    this.worker = worker;
    this.feed = feed;
    this.state = state;
    this.clock = clock;
  }

  void follow() {
    state.onLink(link -> request());
    store.onChange(this::changed);
  }

  private void changed(McDataId account) {
    if (state.link().getValue() instanceof Link.Up up && up.user().equals(account)) {
      request();
    }
  }

  private void request() {
    due = true;
    if (running
        || !(state.link().getValue() instanceof Link.Up up)
        || !up.controlRoom()
        || !state.directory().may(Permission.USE_STORE)) {
      return;
    }
    running = true;
    due = false;
    CompletableFuture<Optional<Backlog.Bookmark>> kept = new CompletableFuture<>();
    worker.read(disk -> disk.backlog().bookmark(), kept::complete, kept::completeExceptionally);
    kept.thenCompose(
            known ->
                known
                    .map(CompletableFuture::completedFuture)
                    .orElseGet(() -> firstBookmark(up.user())))
        .thenCompose(from -> fetch(up.user(), from))
        .whenCompleteAsync(this::finish, worker.screen());
  }

  private void finish(@Nullable Boolean more, @Nullable Throwable failure) {
    if (failure != null) {
      LOG.debug("Not caught up with the message store", failure);
      due |= !(failure.getCause() instanceof StoreRefusal);
      worker.after(RETRY, () -> worker.screen().execute(() -> finish(false, null)));
      return;
    }
    running = false;
    if (due || Boolean.TRUE.equals(more)) {
      request();
    }
  }

  private CompletableFuture<Backlog.Bookmark> firstBookmark(McDataId self) {
    Instant reach = clock.instant().minus(FIRST_REACH);
    return oldestWanted(
            self,
            Selection.newest(FOR_PEOPLE.between(reach, null), Selection.MAX_PAGE),
            Page.MAX_COUNTED)
        .thenApply(oldest -> new Backlog.Bookmark("", oldest.orElse(reach)));
  }

  /** Empty if all are wanted. */
  private CompletableFuture<Optional<Instant>> oldestWanted(
      McDataId self, Selection selection, int wanted) {
    return store
        .client()
        .search(self, selection)
        .thenCompose(
            page -> {
              List<StoredObject> found = page.objects();
              if (found.size() >= wanted) {
                return CompletableFuture.completedFuture(Optional.of(found.get(wanted - 1).at()));
              }
              boolean few =
                  !page.hasMore() || (wanted == Page.MAX_COUNTED && page.total() < wanted);
              return few
                  ? CompletableFuture.completedFuture(Optional.<Instant>empty())
                  : oldestWanted(self, selection.after(page), wanted - found.size());
            });
  }

  /** Gives whether there is more. */
  private CompletableFuture<Boolean> fetch(McDataId self, Backlog.Bookmark from) {
    return store
        .client()
        .changes(from.cursor(), FOR_PEOPLE.between(from.since(), null))
        .thenCompose(
            changes -> {
              groupNames.learn(
                  changes.objects().stream()
                      .filter(object -> !object.uploaded())
                      .map(StoredObject::to));
              List<Backlog.Entry> entries =
                  changes.objects().stream()
                      .filter(
                          object ->
                              !object.uploaded()
                                  && !object.folder().equals(Folder.DELETED)
                                  && object.content().kind() != StoredObject.Kind.DATA)
                      .flatMap(
                          object ->
                              object
                                  .received()
                                  .map(message -> new Backlog.Entry(message, object.at()))
                                  .stream())
                      .toList();
              return worker
                  .write(
                      disk ->
                          disk.backlog()
                              .add(
                                  self,
                                  entries,
                                  new Backlog.Bookmark(changes.cursor(), from.since()))
                              .forEach(
                                  added -> feed.changed(added.from(), added.sds().messageId())))
                  .thenApply(written -> changes.more());
            });
  }
}

package org.mcdata.engine.server.nms;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.SearchText;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.commit.Turnstile;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.messagestore.FolderTree;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.engine.server.messagestore.Shelves;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.nms.Answers;
import org.mcdata.engine.wire.nms.Requests;

/** The folder operations (TS 23.282 7.13.3.11 to 7.13.3.15, 7.13.3.18, 7.13.3.19). */
record FoldersApi(
    Core core, Turnstile work, Shelves shelves, Trees trees, Finder finder, ObjectsApi objects) {
  private static final int FIRST_PAGE = 50;

  /** The account itself, which the server has opened for every user. */
  CompletableFuture<Reply> account(Visit visit) {
    return work.read(
        () ->
            Reply.ok(
                new Answers.OneFolder(
                    trees.of(visit).get(Folder.ROOT), visit.url("/folders/" + Folder.ROOT))));
  }

  CompletableFuture<Reply> list(Visit visit) {
    String top = visit.call().http().query("under").orElse(Folder.ROOT);
    return work.read(() -> Reply.ok(new Answers.FolderList(trees.of(visit).from(top))));
  }

  CompletableFuture<Reply> search(Visit visit) {
    Requests.FolderSearch asked = visit.body(Requests.FolderSearch.class);
    List<String> words = SearchText.words(requireNonNullElse(asked.name(), ""));
    Instant from = requireNonNullElse(asked.from(), Instant.MIN);
    Instant until = requireNonNullElse(asked.until(), Instant.MAX);
    return work.read(() -> trees.of(visit))
        .thenApply(
            tree ->
                Reply.ok(
                    new Answers.FolderList(
                        tree.from(Folder.ROOT).stream()
                            .filter(
                                folder ->
                                    words.stream()
                                        .allMatch(SearchText.fold(folder.name())::contains))
                            .filter(
                                folder ->
                                    !folder.createdAt().isBefore(from)
                                        && folder.createdAt().isBefore(until))
                            .toList())));
  }

  CompletableFuture<Reply> content(Visit visit) {
    String id = visit.argument(0);
    Selection selection =
        new Selection(
            Criteria.ANY.in(id),
            false,
            FIRST_PAGE,
            visit.call().http().query("fromCursor").orElse(""));
    return work.read(() -> trees.of(visit))
        .thenCompose(
            tree -> {
              Folder folder = tree.get(id);
              return finder
                  .page(visit, selection)
                  .thenApply(
                      page ->
                          Reply.ok(
                              new Answers.FolderContent(
                                  folder, tree.childrenOf(id), Answers.ObjectList.of(page))));
            });
  }

  CompletableFuture<Reply> create(Visit visit) {
    Requests.Placing asked = visit.body(Requests.Placing.class);
    String id = newId(asked);
    Instant now = core.now();
    return work.write(
            () -> trees.change(visit, tree -> tree.create(id, parentIn(asked), nameIn(asked), now)))
        .thenApply(tree -> Reply.created(visit.url("/folders/" + id), shown(visit, tree, id)));
  }

  CompletableFuture<Reply> move(Visit visit) {
    Requests.Placing asked = visit.body(Requests.Placing.class);
    String id = sourceIn(asked);
    return work.write(
            () -> trees.change(visit, tree -> tree.move(id, parentIn(asked), nameIn(asked))))
        .thenApply(tree -> Reply.ok(shown(visit, tree, id)));
  }

  /** A page of objects for each commit. With the same ID, a copy that was cut short goes on. */
  CompletableFuture<Reply> copy(Visit visit) {
    Requests.Placing asked = visit.body(Requests.Placing.class);
    String source = sourceIn(asked);
    String copy = newId(asked);
    Instant now = core.now();
    return work.write(
            () ->
                trees.change(
                    visit, tree -> tree.copy(source, copy, parentIn(asked), nameIn(asked), now)))
        .thenCompose(
            tree -> {
              CompletableFuture<?> copied = CompletableFuture.completedFuture(true);
              for (Folder folder : tree.from(source)) {
                String target = FolderTree.copyOf(folder.id(), source, copy);
                if (tree.find(target).isPresent()) {
                  copied =
                      copied.thenCompose(
                          before ->
                              copyPages(
                                  visit,
                                  Selection.newest(
                                      Criteria.ANY.in(folder.id()), Selection.MAX_PAGE),
                                  target));
                }
              }
              return copied.thenApply(all -> Reply.ok(shown(visit, tree, copy)));
            });
  }

  /** The folders go in the commit that finds them empty. */
  CompletableFuture<Reply> delete(Visit visit) {
    String id = visit.argument(0);
    return work.write(() -> deleteSome(visit, id))
        .thenCompose(
            done -> done ? CompletableFuture.completedFuture(Reply.none()) : delete(visit));
  }

  private boolean deleteSome(Visit visit, String id) {
    FolderTree before = trees.of(visit);
    FolderTree after = before.delete(id);
    for (Folder folder : before.from(id)) {
      List<ObjectStore.Filing> some =
          shelves.store().filingsIn(visit.account(), folder.id(), StoreAction.MAX_OBJECTS);
      some.forEach(shelves::delete);
      if (!some.isEmpty()) {
        return false;
      }
    }
    trees.change(visit, tree -> after);
    return true;
  }

  private CompletableFuture<Boolean> copyPages(Visit visit, Selection selection, String target) {
    return finder
        .page(visit, selection)
        .thenCompose(
            page ->
                objects
                    .copy(visit, page.objects().stream().map(StoredObject::id).toList(), target)
                    .thenCompose(
                        copied ->
                            page.hasMore()
                                ? copyPages(visit, selection.after(page), target)
                                : CompletableFuture.completedFuture(true)));
  }

  private static Answers.OneFolder shown(Visit visit, FolderTree tree, String id) {
    return new Answers.OneFolder(tree.get(id), visit.url("/folders/" + id));
  }

  private static String newId(Requests.Placing asked) {
    return Objects.requireNonNullElseGet(asked.id(), UUID::randomUUID).toString();
  }

  private static String sourceIn(Requests.Placing asked) {
    return Optional.ofNullable(asked.folder())
        .orElseThrow(() -> new MalformedException("the request names no folder"));
  }

  private static String parentIn(Requests.Placing asked) {
    return requireNonNullElse(asked.parent(), Folder.ROOT);
  }

  private static String nameIn(Requests.Placing asked) {
    return requireNonNullElse(asked.name(), "");
  }
}

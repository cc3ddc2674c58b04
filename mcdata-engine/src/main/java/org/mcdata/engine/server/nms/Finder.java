package org.mcdata.engine.server.nms;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.server.commit.Turnstile;
import org.mcdata.engine.server.messagestore.AccountBook;
import org.mcdata.engine.server.messagestore.FolderTree;
import org.mcdata.engine.server.messagestore.Held;
import org.mcdata.engine.server.messagestore.Shelves;
import org.mcdata.engine.server.search.Hits;
import org.mcdata.engine.server.search.SearchIndex;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.nms.Answers;
import org.mcdata.engine.wire.nms.Search;

/** Searches and synchronises: the index says which objects, and the store what they are. */
record Finder(SearchIndex index, Turnstile work, Shelves shelves, Trees trees) {
  private static final Pattern CURSOR = Pattern.compile("(\\d{1,18})-(\\d{1,18})");

  /** What was loaded, and the last hit that was looked at. */
  private record Loaded(List<Held> objects, List<Long> missing, Optional<Hits.Hit> stoppedAt) {}

  /** Changes, and whether there were any: one of the folders shows in no list. */
  record News(Changes changes, boolean any) {}

  private record Synchronised(Loaded loaded, FolderTree tree, long horizon) {}

  CompletableFuture<Reply> search(Visit visit) {
    Search asked = visit.body(Search.class);
    String since = asked.selectionCriteria().changedSince();
    return since == null
        ? page(visit, asked.selection())
            .thenApply(page -> Reply.ok(new Answers.Found(Answers.ObjectList.of(page))))
        : changes(visit, since, asked.selection())
            .thenApply(news -> Reply.ok(new Answers.Changed(news.changes())));
  }

  CompletableFuture<Page> page(Visit visit, Selection selection) {
    return index
        .search(visit.scope(), selection, parse(selection.fromCursor()))
        .thenCompose(
            found ->
                work.read(() -> load(visit, found))
                    .thenApply(
                        loaded ->
                            new Page(
                                loaded.objects().stream().map(visit::show).toList(),
                                loaded
                                    .stoppedAt()
                                    .map(hit -> hit.order() + "-" + hit.id())
                                    .orElse(""),
                                found.total())));
  }

  /**
   * A cursor has the last change that was given, and the last change there was when its device
   * began. A device has no need of the deletions before it began.
   */
  CompletableFuture<News> changes(Visit visit, String cursor, Selection selection) {
    if (visit.account() == AccountBook.RECORD) {
      throw new StoreRefusal(
          StoreRefusal.Reason.FORBIDDEN, "the record can be searched, but not synchronised");
    }
    Optional<Hits.Hit> from = parse(cursor);
    long after = from.map(Hits.Hit::order).orElse(0L);
    return index
        .changes(visit.account(), selection, after)
        .thenCompose(
            found -> {
              long began = from.map(Hits.Hit::id).orElse(found.mark());
              if (Math.max(after, began) > found.mark()) {
                // It is from a store that has been replaced by an older one.
                return changes(visit, "", selection)
                    .thenApply(News::changes)
                    .thenApply(
                        all ->
                            new News(
                                new Changes(
                                    all.objects(),
                                    all.deleted(),
                                    all.folders(),
                                    all.cursor(),
                                    all.more(),
                                    true),
                                true));
              }
              return work.read(
                      () ->
                          new Synchronised(
                              load(visit, found), trees.of(visit), shelves.store().horizon()))
                  .thenApply(
                      read -> {
                        Map<Boolean, List<Held>> wanted =
                            read.loaded().objects().stream()
                                .collect(
                                    Collectors.partitioningBy(
                                        held -> isWanted(held, selection.criteria())));
                        Stream<Long> gone =
                            Stream.concat(
                                read.loaded().missing().stream(),
                                wanted.getOrDefault(false, List.of()).stream().map(Held::id));
                        Optional<Hits.Hit> stop = read.loaded().stoppedAt();
                        Changes changes =
                            new Changes(
                                wanted.getOrDefault(true, List.of()).stream()
                                    .map(visit::show)
                                    .toList(),
                                gone.filter(id -> id != 0).map(String::valueOf).toList(),
                                read.tree().from(Folder.ROOT),
                                stop.map(Hits.Hit::order).orElse(found.mark()) + "-" + began,
                                stop.isPresent(),
                                Math.max(after, began) < read.horizon());
                        return new News(changes, changes.gap() || !found.hits().isEmpty());
                      });
            });
  }

  /** The cursor of a device that has all there is now. */
  CompletableFuture<String> latestCursor() {
    return work.read(shelves.store()::lastChange).thenApply(last -> last + "-" + last);
  }

  static Optional<Hits.Hit> parse(String cursor) {
    Matcher parts = CURSOR.matcher(cursor);
    if (!cursor.isEmpty() && !parts.matches()) {
      throw new MalformedException("the cursor is not one that this server gave");
    }
    return cursor.isEmpty()
        ? Optional.empty()
        : Optional.of(new Hits.Hit(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))));
  }

  private Loaded load(Visit visit, Hits found) {
    List<Held> objects = new ArrayList<>();
    List<Long> missing = new ArrayList<>();
    long bytes = 0;
    for (Iterator<Hits.Hit> hits = found.hits().iterator(); hits.hasNext(); ) {
      Hits.Hit hit = hits.next();
      Optional<Held> object = shelves.find(visit.account(), hit.id());
      object.ifPresentOrElse(objects::add, () -> missing.add(hit.id()));
      bytes += object.map(held -> held.body().content().size()).orElse(0);
      if (hits.hasNext() ? bytes > Shelves.MAX_LOADED_BYTES : found.more()) {
        return new Loaded(objects, missing, Optional.of(hit));
      }
    }
    return new Loaded(objects, missing, Optional.empty());
  }

  private static boolean isWanted(Held held, Criteria filter) {
    return (filter.folder() == null || held.folder().equals(filter.folder()))
        && held.flags().containsAll(filter.flags());
  }
}

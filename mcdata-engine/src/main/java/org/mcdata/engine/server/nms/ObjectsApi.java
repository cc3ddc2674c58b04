package org.mcdata.engine.server.nms;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.server.commit.Turnstile;
import org.mcdata.engine.server.content.Vault;
import org.mcdata.engine.server.messagestore.Held;
import org.mcdata.engine.server.messagestore.Shelves;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.nms.Answers;
import org.mcdata.engine.wire.nms.Requests;

/** Retrieves, flags, copies, moves and deletes objects (TS 23.282 7.13.3.2 to 7.13.3.10). */
record ObjectsApi(Turnstile work, Shelves shelves, Trees trees, Vault vault) {
  /** The flags of one object. */
  record FlagList(Set<String> flags) {}

  CompletableFuture<Reply> retrieve(Visit visit) {
    return work.read(() -> visit.object(shelves))
        .thenApply(
            held ->
                Reply.ok(
                    new Answers.OneObject(visit.show(held), visit.url("/objects/" + held.id()))));
  }

  CompletableFuture<Reply> delete(Visit visit) {
    return work.write(
        () -> {
          shelves.delete(visit.object(shelves));
          return Reply.none();
        });
  }

  CompletableFuture<Reply> flags(Visit visit) {
    return work.read(() -> Reply.ok(new FlagList(visit.object(shelves).flags())));
  }

  CompletableFuture<Reply> flag(Visit visit) {
    boolean set = visit.call().http().method().equals("PUT");
    StoreAction.Flag action =
        new StoreAction.Flag(List.of(), Flags.checked(visit.argument(1), set), set);
    return work.write(
        () -> {
          Held object = visit.object(shelves);
          shelves.file(object, object.folder(), flagged(object, action));
          return Reply.none();
        });
  }

  CompletableFuture<Reply> bulkUpdate(Visit visit) {
    Requests.Bulk asked = visit.body(Requests.Bulk.class);
    boolean set = requireNonNullElse(asked.set(), true);
    StoreAction.Flag action =
        new StoreAction.Flag(List.of(), Flags.checked(asked.flag(), set), set);
    return each(
        visit,
        asked.objects(),
        found -> found.forEach(object -> flagged(object, action)),
        object -> file(object, object.folder(), flagged(object, action)));
  }

  CompletableFuture<Reply> bulkDelete(Visit visit) {
    return each(
        visit,
        visit.body(Requests.Bulk.class).objects(),
        found -> {},
        object -> {
          shelves.delete(object);
          return Optional.of(object.id());
        });
  }

  CompletableFuture<Reply> move(Visit visit) {
    Requests.Bulk asked = visit.body(Requests.Bulk.class);
    String folder = folderIn(asked);
    return each(
        visit,
        asked.objects(),
        found -> trees.of(visit).get(folder),
        object -> file(object, folder, object.flags()));
  }

  CompletableFuture<Reply> copy(Visit visit) {
    Requests.Bulk asked = visit.body(Requests.Bulk.class);
    return copy(visit, asked.objects(), folderIn(asked));
  }

  CompletableFuture<Reply> copy(Visit visit, List<String> objects, String folder) {
    vault.checkReserve();
    Consumer<List<Held>> check =
        found -> {
          trees.of(visit).get(folder);
          found.forEach(shelves::checkMayCopy);
        };
    return each(visit, objects, check, object -> shelves.copy(object, folder));
  }

  /** Large messages take several commits, each of which first makes the check. */
  private CompletableFuture<Reply> each(
      Visit visit,
      List<String> ids,
      Consumer<List<Held>> check,
      Function<Held, Optional<Long>> change) {
    return slices(visit, ids.stream().distinct().toList(), check, change)
        .thenApply(done -> Reply.ok(new Answers.Done(done)));
  }

  private record Slice(List<String> done, List<String> rest) {}

  private CompletableFuture<List<String>> slices(
      Visit visit,
      List<String> ids,
      Consumer<List<Held>> check,
      Function<Held, Optional<Long>> change) {
    return work.write(
            () -> {
              List<Held> found = new ArrayList<>();
              int next = 0;
              for (long bytes = 0; next < ids.size() && bytes <= Shelves.MAX_LOADED_BYTES; next++) {
                Optional<Held> object = visit.find(shelves, ids.get(next));
                object.ifPresent(found::add);
                bytes += object.map(held -> held.body().content().size()).orElse(0);
              }
              check.accept(found);
              List<String> done = new ArrayList<>();
              found.forEach(
                  object -> change.apply(object).map(String::valueOf).ifPresent(done::add));
              return new Slice(done, ids.subList(next, ids.size()));
            })
        .thenCompose(
            slice ->
                slice.rest().isEmpty()
                    ? CompletableFuture.completedFuture(slice.done())
                    : slices(visit, slice.rest(), check, change)
                        .thenApply(
                            more -> Stream.concat(slice.done().stream(), more.stream()).toList()));
  }

  private Optional<Long> file(Held object, String folder, Set<String> flags) {
    return shelves.file(object, folder, flags) ? Optional.of(object.id()) : Optional.empty();
  }

  private static Set<String> flagged(Held object, StoreAction.Flag action) {
    Set<String> flags = action.applyTo(object.flags());
    return action.set() ? Flags.counted(flags) : flags;
  }

  private static String folderIn(Requests.Bulk asked) {
    return Optional.ofNullable(asked.folder())
        .orElseThrow(() -> new MalformedException("the request names no folder"));
  }
}

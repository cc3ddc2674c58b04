package org.mcdata.console.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoredObject;

/** Fetches an export's entries from the store, one page and one file at a time. */
final class Feed {
  private static final Duration STANDSTILL = Duration.ofMinutes(2);
  private static final int TICK_MILLIS = 100;
  private static final int CALL_OFF_SECONDS = 5;

  private final MessageStore store;
  private final Export.Request request;
  private final Consumer<Export.Progress> listener;
  private final CompletableFuture<Void> cancelled;
  private long done;
  private int files;
  private int filesGone;

  Feed(
      MessageStore store,
      Export.Request request,
      Consumer<Export.Progress> listener,
      CompletableFuture<Void> cancelled) {
    this.store = store;
    this.request = request;
    this.listener = listener;
    this.cancelled = cancelled;
  }

  /** What there is to do. */
  private record Extent(Instant first, Instant last, int total) {
    Export.Progress at(long done, Instant time, String file) {
      double fraction =
          total < Page.MAX_COUNTED
              ? (double) done / total
              : (double) Duration.between(first, time).toMillis()
                  / Math.max(1, Duration.between(first, last).toMillis());
      return new Export.Progress(done, total, Math.min(1, fraction), file);
    }
  }

  Export.Result pour(Sink sink, Scratch scratch) throws IOException {
    Criteria asked = request.criteria();
    Page newest = search(Selection.newest(asked, 1));
    if (!newest.objects().isEmpty()) {
      // Without an end, the export of a busy group might never have one.
      Instant last = newest.objects().get(0).at();
      Selection selection =
          Selection.oldest(asked.between(asked.from(), last.plusMillis(1)), Selection.MAX_PAGE);
      Page page = search(selection);
      Extent extent =
          new Extent(
              page.objects().isEmpty() ? last : page.objects().get(0).at(), last, newest.total());
      write(page, extent, sink, scratch);
      while (page.hasMore()) {
        page = search(selection.after(page));
        write(page, extent, sink, scratch);
      }
    }
    return new Export.Result(scratch.target(), done, files, filesGone);
  }

  void stopIfCancelled() {
    if (cancelled.isDone()) {
      throw new CancellationException();
    }
  }

  private void write(Page page, Extent extent, Sink sink, Scratch scratch) throws IOException {
    List<String> messages =
        page.objects().stream()
            .filter(object -> object.sds().isPresent())
            .map(StoredObject::id)
            .toList();
    Map<String, List<Receipt>> receipts =
        messages.isEmpty() ? Map.of() : await(store.receipts(request.account().id(), messages));
    Path fetched = scratch.folder().resolve("fetched");
    for (StoredObject object : page.objects()) {
      Payload.File file = object.file().orElse(null);
      Item.Copy copy = null;
      String lost = file != null && file.url().isEmpty() ? Texts.of("file.gone") : "";
      if (file != null && lost.isEmpty() && sink.wants(file)) {
        listener.accept(extent.at(done, object.at(), file.safeName()));
        if (fetch(object, fetched) instanceof Outcome.Refused refused) {
          lost = whyLost(refused);
        } else {
          copy = new Item.Copy(fetched, Scratch.sha256(fetched, this::stopIfCancelled));
          files++;
        }
      }
      filesGone += lost.isEmpty() ? 0 : 1;
      sink.write(
          new Item(
              ++done,
              object,
              receipts.getOrDefault(object.id(), List.of()),
              copy,
              lost,
              request.statuses().apply(object.to().id())));
      if (copy != null) {
        Files.delete(fetched);
      }
    }
    if (!page.objects().isEmpty()) {
      listener.accept(extent.at(done, page.objects().get(page.objects().size() - 1).at(), ""));
    }
  }

  /** A transfer waits for the link for ever, and an export must not. */
  private Outcome fetch(StoredObject object, Path target) {
    Transfer transfer = store.download(object, target);
    CompletableFuture<Outcome> outcome = transfer.outcome();
    long bytes = 0;
    Instant moved = Instant.now();
    while (!settles(outcome, TICK_MILLIS)) {
      if (transfer.bytesDone() != bytes || transfer.state() == Transfer.State.QUEUED) {
        bytes = transfer.bytesDone();
        moved = Instant.now();
      }
      if (cancelled.isDone() || moved.plus(STANDSTILL).isBefore(Instant.now())) {
        transfer.cancel();
        settles(outcome, TimeUnit.SECONDS.toMillis(CALL_OFF_SECONDS));
        stopIfCancelled();
        throw new Problem(Texts.of("problem.standstill", object.file().orElseThrow().safeName()));
      }
    }
    return await(outcome);
  }

  private Page search(Selection selection) {
    return await(store.search(request.account().id(), selection));
  }

  private <T> T await(CompletableFuture<T> call) {
    CompletableFuture.anyOf(call, cancelled).exceptionally(failure -> call).join();
    stopIfCancelled();
    try {
      return call.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof Problem problem ? problem : e;
    }
  }

  private static boolean settles(CompletableFuture<?> work, long millis) {
    return work.handle((value, failure) -> true)
        .completeOnTimeout(false, millis, TimeUnit.MILLISECONDS)
        .join();
  }

  private static String whyLost(Outcome.Refused refused) {
    return switch (refused.reason()) {
      case UNKNOWN_FILE -> Texts.of("file.gone");
      case WRONG_HASH -> Texts.of("file.damaged");
      default -> Texts.of("file.refused", Words.line(refused.detail(), 200));
    };
  }
}

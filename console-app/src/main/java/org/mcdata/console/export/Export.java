package org.mcdata.console.export;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Party;

/**
 * An export in progress, on a thread of its own. It holds what matched when it began, oldest first,
 * and replaces its target only once it is whole.
 */
public final class Export {
  /** What is written. */
  public enum Format {
    /** A report to read and to print. */
    HTML,
    CSV,
    /** Both of those, JSON, the files and their hashes. */
    ZIP;

    public String extension() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What to export.
   *
   * @param names what to call the users and groups in the criteria
   * @param folder what to call the folder in the criteria, if they have one
   * @param statuses what those of each group mean
   */
  public record Request(
      String title,
      Party account,
      Criteria criteria,
      List<Party> names,
      String folder,
      Format format,
      ZoneId zone,
      Party exportedBy,
      Function<McDataId, List<Status>> statuses) {
    public Request {
      names = List.copyOf(names);
    }
  }

  /**
   * How far it has come.
   *
   * @param total as a search counts it, which is only up to a limit
   * @param fraction from 0 to 1; past that limit, of the time from the first entry to the last
   * @param file the name of the one that is being fetched, or empty
   */
  public record Progress(long done, int total, double fraction, String file) {}

  /**
   * What was written.
   *
   * @param files how many were fetched into it
   * @param filesGone how many it names whose contents could not be had
   */
  public record Result(Path file, long objects, int files, int filesGone) {}

  private final CompletableFuture<Result> result = new CompletableFuture<>();
  private final CompletableFuture<Void> cancelled = new CompletableFuture<>();

  private Export() {}

  /** Returns at once. Progress is told on the export's thread, at each page and each file. */
  public static Export start(
      MessageStore store, Request request, Path target, Consumer<Progress> progress) {
    Export export = new Export();
    Cover cover = new Cover(request, Instant.now().truncatedTo(ChronoUnit.SECONDS));
    Feed feed = new Feed(store, request, progress, export.cancelled);
    new Thread(() -> export.run(cover, feed, target), "mcdata-export").start();
    return export;
  }

  /** A name to suggest, which is safe on any disk. */
  public static String fileName(String title, Format format, ZonedDateTime now) {
    String stem = Words.line(title.replaceAll("[/\\\\:]", " "), 120);
    String time = DateTimeFormatter.ofPattern("yyyy-MM-dd HHmm", Locale.ROOT).format(now);
    return Payload.File.of(stem + ' ' + time + '.' + format.extension(), Payload.File.ANY_TYPE, 0)
        .safeName();
  }

  /**
   * Completes once nothing unfinished is left on the disk. Fails with a {@link Problem}, or with a
   * {@link CancellationException} after {@link #cancel}.
   */
  public CompletableFuture<Result> result() {
    return result;
  }

  public void cancel() {
    cancelled.complete(null);
  }

  private void run(Cover cover, Feed feed, Path target) {
    try {
      result.complete(write(cover, feed, target));
    } catch (IOException e) {
      result.completeExceptionally(new Problem(Texts.of("problem.disk", target), e));
    } catch (RuntimeException | Error e) {
      result.completeExceptionally(e);
    }
  }

  private static Result write(Cover cover, Feed feed, Path target) throws IOException {
    try (Scratch scratch = Scratch.beside(target);
        Sink sink =
            switch (cover.request().format()) {
              case HTML -> new HtmlReport(cover, scratch.folder());
              case CSV ->
                  new CsvTable(
                      cover.times(), Locale.getDefault(Locale.Category.FORMAT), scratch.folder());
              case ZIP -> new ZipBundle(cover, scratch.folder(), feed::stopIfCancelled);
            }) {
      Result written = feed.pour(sink, scratch);
      Path whole = sink.finish();
      feed.stopIfCancelled();
      scratch.publish(whole);
      return written;
    }
  }
}

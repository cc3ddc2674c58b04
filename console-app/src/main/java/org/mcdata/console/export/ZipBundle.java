package org.mcdata.console.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.mcdata.engine.model.Payload;

/** Every other form, the files, and their sums as {@code sha256sum -c} reads them. */
final class ZipBundle implements Sink {
  private static final String SUMS = "SHA256SUMS";
  private static final String MISSING = "MISSING-FILES.txt";

  private final Times times;
  private final Path scratch;
  private final Runnable stopIfCancelled;
  private final List<Sink> parts;
  private final ZipOutputStream zip;
  private final Writer sums;
  private final Writer missing;

  ZipBundle(Cover cover, Path scratch, Runnable stopIfCancelled) throws IOException {
    this.scratch = scratch;
    this.stopIfCancelled = stopIfCancelled;
    times = cover.times();
    parts =
        List.of(
            new HtmlReport(cover, scratch),
            new CsvTable(times, Locale.getDefault(Locale.Category.FORMAT), scratch),
            new JsonDocument(cover, scratch));
    sums = Scratch.writer(scratch.resolve(SUMS));
    missing = Scratch.writer(scratch.resolve(MISSING));
    zip =
        new ZipOutputStream(
            new BufferedOutputStream(Files.newOutputStream(scratch.resolve("bundle.zip"))));
    zip.setLevel(Deflater.BEST_SPEED);
  }

  @Override
  public boolean wants(Payload.File file) {
    return true;
  }

  @Override
  public void write(Item item) throws IOException {
    for (Sink part : parts) {
      part.write(item);
    }
    if (item.copy() != null) {
      add(item.nameInBundle(), item.copy().path(), item.copy().sha256());
    } else if (!item.lost().isEmpty()) {
      missing.write(
          item.nameInBundle()
              + "  "
              + times.full(item.object().at())
              + "  "
              + item.lost()
              + "\r\n");
    }
  }

  @Override
  public Path finish() throws IOException {
    for (Sink part : parts) {
      add(part.finish());
    }
    missing.close();
    if (Files.size(scratch.resolve(MISSING)) > 0) {
      add(scratch.resolve(MISSING));
    }
    sums.close();
    pack(SUMS, scratch.resolve(SUMS));
    close();
    return scratch.resolve("bundle.zip");
  }

  @Override
  public void close() throws IOException {
    try (zip;
        sums;
        missing) {
      for (Sink part : parts) {
        part.close();
      }
    }
  }

  private void add(Path part) throws IOException {
    add(String.valueOf(part.getFileName()), part, Scratch.sha256(part, stopIfCancelled));
  }

  private void add(String name, Path file, String sha256) throws IOException {
    pack(name, file);
    sums.write(sha256 + "  " + name + '\n');
  }

  private void pack(String name, Path file) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    Scratch.copy(file, zip, stopIfCancelled);
    zip.closeEntry();
  }
}

package org.mcdata.console.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.mcdata.console.ui.Background;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The file {@code console.properties} of the data folder. A value that cannot be read counts as
 * absent, since no preference is worth a console that will not start.
 */
public final class Preferences implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Preferences.class);
  private static final int MAX_FILE_BYTES = 64 * 1024;
  private static final Executor SOON =
      CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Background.THREADS);

  private final Path file;
  private final Properties values;
  private final AtomicBoolean unsaved = new AtomicBoolean();
  private final String prefix;
  private final Preferences whole;

  private Preferences(Path file) {
    this.file = file;
    values = new Properties();
    prefix = "";
    whole = this;
  }

  private Preferences(Preferences whole, String prefix) {
    this.whole = whole;
    this.prefix = prefix;
    file = whole.file;
    values = whole.values;
  }

  /** Blocks on the disk. */
  public static Preferences load(Path data) {
    Preferences preferences = new Preferences(data.resolve("console.properties"));
    if (Files.isRegularFile(preferences.file)) {
      try (InputStream in = Files.newInputStream(preferences.file)) {
        String text = new String(in.readNBytes(MAX_FILE_BYTES), UTF_8);
        preferences.values.load(new java.io.StringReader(text.replace("\uFEFF", "")));
      } catch (IOException | IllegalArgumentException e) {
        LOG.warn("Cannot read all of {}: {}", preferences.file, e.getMessage());
      }
    }
    return preferences;
  }

  /** The same keys, kept apart for one view. */
  public Preferences forView(String id) {
    return new Preferences(whole, id + '.');
  }

  public String text(Preference key) {
    return values.getProperty(prefix + key.stored(), "").strip();
  }

  public boolean flag(Preference key, boolean otherwise) {
    return text(key).matches("true|false") ? Boolean.parseBoolean(text(key)) : otherwise;
  }

  public int number(Preference key, int otherwise) {
    return text(key).matches("-?[0-9]{1,6}") ? Integer.parseInt(text(key)) : otherwise;
  }

  /** Returns at once, and saves within a second. */
  public void set(Preference key, Object value) {
    String text = value.toString();
    if (!text.equals(values.setProperty(prefix + key.stored(), text))
        && !whole.unsaved.getAndSet(true)) {
      SOON.execute(whole::save);
    }
  }

  @Override
  public void close() {
    whole.save();
  }

  private synchronized void save() {
    if (!unsaved.getAndSet(false)) {
      return;
    }
    Path partial = file.resolveSibling(file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      try (Writer out = Files.newBufferedWriter(partial)) {
        values.store(out, null);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      LOG.warn("Cannot save {}: {}", file, e.getMessage());
    }
  }
}

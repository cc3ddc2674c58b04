package org.mcdata.engine.server.operations;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.operations.Backup;
import org.mcdata.engine.net.stream.PrivateFiles;

/** A folder of backups, which are known by their names. Any other file in it is left alone. */
public record BackupFolder(Path path) {
  /** Its name in the data folder, unless the site says otherwise. */
  public static final String USUAL = "backups";

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssX").withZone(ZoneOffset.UTC);
  private static final Pattern NAME =
      Pattern.compile("mcdata-(scheduled|manual|upgrade)-(\\d{8}T\\d{6}Z)\\.zip");
  private static final Pattern DRAFT =
      Pattern.compile("mcdata-\\d+" + Pattern.quote(PrivateFiles.DRAFT));
  private static final Duration DRAFT_ABANDONED = Duration.ofHours(1);

  public static String nameOf(Backup.Occasion occasion, Instant at) {
    return "mcdata-" + occasion.name().toLowerCase(Locale.ROOT) + '-' + TIME.format(at) + ".zip";
  }

  /** Makes the folder, clears away what a crash left in it, and gives the place for that name. */
  public Path prepare(String name) {
    try {
      if (!Files.isDirectory(path)) {
        PrivateFiles.restrictIfPossible(Files.createDirectories(path));
      }
    } catch (IOException e) {
      throw new Problem(
          "The backup folder "
              + path
              + " cannot be made: check that the server's account may write there.",
          e);
    }
    long abandoned = System.currentTimeMillis() - DRAFT_ABANDONED.toMillis();
    files()
        .filter(file -> DRAFT.matcher(file.getName()).matches() && file.lastModified() < abandoned)
        .forEach(File::delete);
    return path.resolve(name);
  }

  /** The newest first. */
  List<Backup> list() {
    return files()
        .flatMap(file -> backupIn(file).stream())
        .sorted(Comparator.comparing(Backup::at).reversed())
        .toList();
  }

  /** The one just made always stays, even if a wrong clock has dated others after it. */
  void rotate(String made, Backup.Occasion occasion, int kept) {
    list().stream()
        .filter(backup -> backup.occasion() == occasion && !backup.name().equals(made))
        .skip(kept - 1L)
        .forEach(backup -> path.resolve(backup.name()).toFile().delete());
  }

  private Stream<File> files() {
    File[] all = path.toFile().listFiles(File::isFile);
    return all == null ? Stream.empty() : Stream.of(all);
  }

  private static Optional<Backup> backupIn(File file) {
    Matcher name = NAME.matcher(file.getName());
    try {
      return name.matches()
          ? Optional.of(
              new Backup(
                  file.getName(),
                  Backup.Occasion.valueOf(name.group(1).toUpperCase(Locale.ROOT)),
                  TIME.parse(name.group(2), Instant::from),
                  file.length()))
          : Optional.empty();
    } catch (DateTimeParseException notOneOfOurs) {
      return Optional.empty();
    }
  }
}

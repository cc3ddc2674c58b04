package org.mcdata.console.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Sds;
import org.mcdata.store.console.KeptFile;
import org.mcdata.store.console.StoredMessage;
import org.slf4j.LoggerFactory;

/**
 * Where the console keeps files: each in a folder of its own, whose name no sender can choose. Only
 * {@link #of} does not block.
 */
public final class FileFolder {
  /** What files leave free, so that messages and alarms can still be stored. */
  public static final long RESERVE_BYTES = 200_000_000;

  /** A larger file is sent from where it lies, since copying would delay it. */
  private static final long MAX_COPY_BYTES = 50_000_000;

  private final Path store;
  private final Path root;
  private final Path pasted;

  FileFolder(Path store) {
    this.store = store;
    root = store.toAbsolutePath().resolve("files");
    pasted = root.resolve("pasted");
  }

  /** Where the message's file is, or will be once it is downloaded. */
  public Path of(StoredMessage message) {
    String source = message.offered().route().source();
    return source.isEmpty() ? placeFor(message.from(), message.sds()) : Path.of(source);
  }

  /** Keeps what was pasted until the next start, by when it has been sent or given up. */
  public Path keepPasted(String name, byte[] content) {
    requireRoom(content.length);
    try {
      Path folder = Files.createDirectories(pasted.resolve(UUID.randomUUID().toString()));
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void forgetPasted() {
    delete(pasted);
  }

  /**
   * Copies a file that is about to be sent, so that it goes as it was whatever happens to the
   * original. Gives the {@link KeptFile.Route#source}.
   */
  String keep(McDataId self, Sds offer, Path source) {
    long bytes = FileTransfers.describe(source).bytes();
    if (!source.startsWith(pasted) && (bytes > MAX_COPY_BYTES || !hasRoom(bytes))) {
      return source.toAbsolutePath().toString();
    }
    Path copy = prepare(placeFor(self, offer));
    try (FileChannel out =
        FileChannel.open(copy, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      Files.copy(source, Channels.newOutputStream(out));
      out.force(true);
      return "";
    } catch (IOException e) {
      discard(self, offer);
      throw unwritable(e);
    }
  }

  /** Makes the folder of a file that is about to be written. */
  Path prepare(Path file) {
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      return file;
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Deletes the console's copy, whole or not. */
  void discard(McDataId sender, Sds offer) {
    delete(folderFor(sender, offer));
  }

  boolean hasRoom(long bytes) {
    return store.toFile().getUsableSpace() - RESERVE_BYTES >= Math.max(0, bytes);
  }

  void requireRoom(long bytes) {
    if (!hasRoom(bytes)) {
      throw new Problem(noRoom());
    }
  }

  static String noRoom() {
    return Words.of("file.noRoom", Words.size(RESERVE_BYTES));
  }

  private Path placeFor(McDataId sender, Sds offer) {
    String name = offer.file().orElseThrow().safeName();
    try {
      return folderFor(sender, offer).resolve(name);
    } catch (InvalidPathException beyondThisLocale) {
      return folderFor(sender, offer).resolve(name.replaceAll("[^ -~]", "_"));
    }
  }

  /** Anyone can reuse a message ID, so the sender is part of the name. */
  private Path folderFor(McDataId sender, Sds offer) {
    return root.resolve(
        UUID.nameUUIDFromBytes((sender.uri() + ' ' + offer.messageId()).getBytes(UTF_8))
            .toString());
  }

  private Problem unwritable(IOException cause) {
    return new Problem(Words.of("file.unwritable", root), cause);
  }

  private static void delete(Path folder) {
    if (Files.exists(folder)) {
      try {
        PathUtils.deleteDirectory(folder);
      } catch (IOException e) {
        LoggerFactory.getLogger(FileFolder.class).warn("Cannot delete {}", folder, e);
      }
    }
  }
}

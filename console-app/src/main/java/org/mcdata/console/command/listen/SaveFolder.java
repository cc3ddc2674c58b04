package org.mcdata.console.command.listen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.MalformedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Where {@code listen} keeps files. Until it has been printed, a file and its offer are in a hidden
 * folder inside, under names that the sender has no say in. The server takes an offer off its list
 * once it has sent the last octet, so only that copy lets a later run finish the job.
 */
final class SaveFolder implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SaveFolder.class);
  private static final String OFFER = ".offer";
  private static final String LOCK = "lock";

  /** Left free, so that a transcript on the same disk can go on. */
  private static final long RESERVE_BYTES = 50_000_000;

  private final Path folder;
  private final Path unfinished;
  private final FileChannel lock;

  private SaveFolder(Path folder, Path unfinished, FileChannel lock) {
    this.folder = folder;
    this.unfinished = unfinished;
    this.lock = lock;
  }

  /** Makes the folder if need be. One listener of each user can have it at a time. */
  static SaveFolder claim(Path given, UUID user) {
    try {
      Path folder = Files.isDirectory(given) ? given : Files.createDirectories(given);
      Path unfinished = folder.resolve(".mcdata-" + user);
      if (!Files.isDirectory(unfinished, NOFOLLOW_LINKS)) {
        Files.createDirectory(unfinished);
      }
      for (Path entry : entries(unfinished)) {
        if (Files.isSymbolicLink(entry)) {
          Files.delete(entry);
        }
      }
      FileChannel lock =
          FileChannel.open(
              unfinished.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new Problem(
            "Another listener of this user is saving to "
                + given
                + ": stop it, or choose another folder.");
      }
      return new SaveFolder(folder.toRealPath(), unfinished, lock);
    } catch (IOException e) {
      throw new Problem(
          "Files cannot be saved in " + given + ": check that it is a folder which can be written.",
          e);
    }
  }

  /** What an earlier run did not finish, oldest first. */
  List<ReceivedSds> leftOver() {
    List<ReceivedSds> offers = new ArrayList<>();
    try {
      for (Path entry : entries(unfinished)) {
        if (entry.toString().endsWith(OFFER)) {
          read(entry).ifPresent(offers::add);
        }
      }
    } catch (IOException e) {
      throw unusable(e);
    }
    offers.sort(Comparator.comparing(offer -> offer.sds().sentAt()));
    return offers;
  }

  void keep(ReceivedSds offer) {
    try {
      Files.writeString(
          beside(offer, OFFER),
          Json.write(KeptOffer.of(offer)),
          StandardOpenOption.CREATE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  boolean hasRoomFor(ReceivedSds offer) {
    long missing =
        offer.sds().file().orElseThrow().bytes() - beside(offer, ".part").toFile().length();
    return missing <= folder.toFile().getUsableSpace() - RESERVE_BYTES;
  }

  /** Where the download goes. It exists only once the file is whole. */
  Path target(ReceivedSds offer) {
    return beside(offer, "");
  }

  /** Gives the whole file its safe name, with a number if anything else has that. */
  Path publish(ReceivedSds offer) {
    String name = offer.sds().file().orElseThrow().safeName();
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    try {
      Path path = folder.resolve(name);
      for (int number = 2; !place(target(offer), path); number++) {
        path = folder.resolve(name.substring(0, dot) + " (" + number + ")" + name.substring(dot));
      }
      return path;
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  void forget(ReceivedSds offer) {
    try {
      for (String suffix : List.of(OFFER, "", ".part")) {
        Files.deleteIfExists(beside(offer, suffix));
      }
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** Leaves no trace if all was finished. */
  @Override
  public void close() {
    try (lock) {
      if (entries(unfinished).size() == 1) {
        Files.delete(unfinished.resolve(LOCK));
        Files.delete(unfinished);
      }
    } catch (IOException e) {
      LOG.info("{} stays", unfinished, e);
    }
  }

  /** A hard link fails if the name is taken, where a move could only check first. */
  private static boolean place(Path whole, Path path) throws IOException {
    if (Files.exists(path, NOFOLLOW_LINKS)) {
      // An earlier run may have come this far, and then failed to print.
      return Files.isRegularFile(path, NOFOLLOW_LINKS) && Files.isSameFile(whole, path);
    }
    try {
      Files.createLink(path, whole);
    } catch (FileAlreadyExistsException taken) {
      return false;
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      Files.move(whole, path);
    }
    return true;
  }

  private static Optional<ReceivedSds> read(Path entry) throws IOException {
    try {
      return Optional.of(
          Json.read(new String(Files.readAllBytes(entry), UTF_8), KeptOffer.class).offer());
    } catch (MalformedException cutShort) {
      // It was never written whole, so the server was not told and offers it again.
      Files.delete(entry);
      return Optional.empty();
    }
  }

  private Path beside(ReceivedSds offer, String suffix) {
    String identity = offer.from().uri() + "\n" + offer.sds().messageId();
    return unfinished.resolve(UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)) + suffix);
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  private Problem unusable(IOException cause) {
    return new Problem(
        "The folder "
            + folder
            + " cannot be used: check its permissions, and the room on its disk.",
        cause);
  }
}

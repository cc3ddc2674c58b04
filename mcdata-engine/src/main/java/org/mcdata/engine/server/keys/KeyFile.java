package org.mcdata.engine.server.keys;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.stream.PrivateFiles;

/** 32 random octets that only their owner can read, kept apart from the database they protect. */
public final class KeyFile {
  private static final int LENGTH = 32;

  private KeyFile() {}

  /** A key is made only for an empty database: any other needs the one that it was written with. */
  public static ServerKeys load(Path file, boolean mayCreate) {
    try {
      if (!Files.exists(file) && mayCreate) {
        create(file);
      }
      if (!Files.exists(file) || Files.size(file) != LENGTH) {
        throw new Problem(
            "The key file "
                + file
                + " is missing or damaged: restore it from the backup of this data folder.");
      }
      if (Files.isWritable(file)) {
        PrivateFiles.restrict(file);
      }
      return new ServerKeys(Files.readAllBytes(file), file.toString());
    } catch (IOException e) {
      throw new Problem(
          "The key file "
              + file
              + " cannot be read or written: check its permissions, and that the disk has room.",
          e);
    }
  }

  private static void create(Path file) throws IOException {
    byte[] key = new byte[LENGTH];
    new SecureRandom().nextBytes(key);
    writeForOwner(file, key);
  }

  /** Wholly or not at all, and at no moment readable by others. */
  public static void writeForOwner(Path file, byte[] content) throws IOException {
    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "key", ".new");
    try {
      PrivateFiles.restrict(draft);
      try (FileChannel out = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        out.write(ByteBuffer.wrap(content));
        out.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

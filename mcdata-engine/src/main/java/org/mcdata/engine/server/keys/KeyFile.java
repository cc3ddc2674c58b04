package org.mcdata.engine.server.keys;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.List;
import org.mcdata.engine.model.Problem;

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
        restrictToOwner(file);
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
      restrictToOwner(draft);
      try (FileChannel out = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        out.write(ByteBuffer.wrap(content));
        out.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  public static void restrictToOwner(Path file) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    AclFileAttributeView acl = Files.getFileAttributeView(file, AclFileAttributeView.class);
    if (posix != null) {
      posix.setPermissions(PosixFilePermissions.fromString("rw-------"));
    } else if (acl != null) {
      acl.setAcl(
          List.of(
              AclEntry.newBuilder()
                  .setType(AclEntryType.ALLOW)
                  .setPrincipal(acl.getOwner())
                  .setPermissions(AclEntryPermission.values())
                  .build()));
    }
  }
}

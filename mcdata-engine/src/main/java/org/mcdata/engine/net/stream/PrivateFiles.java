package org.mcdata.engine.net.stream;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Files and folders that only their owner can read, for keys and what contains them. */
public final class PrivateFiles {
  /** How the name of a file ends while it is being written. */
  public static final String DRAFT = ".part";

  private PrivateFiles() {}

  /** An empty file beside the target, to be moved onto it when it is whole. */
  public static Path draftOf(Path target) throws IOException {
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new IOException(target + " is a folder");
    }
    return restrictIfPossible(Files.createTempFile(folder, "mcdata-", DRAFT));
  }

  /**
   * A memory stick or a share may have no permissions to set, and is still a place for a backup.
   */
  public static Path restrictIfPossible(Path path) {
    try {
      return restrict(path);
    } catch (IOException e) {
      LoggerFactory.getLogger(PrivateFiles.class).warn("The permissions of {} cannot be set", path);
      return path;
    }
  }

  public static Path restrict(Path path) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    AclFileAttributeView acl = Files.getFileAttributeView(path, AclFileAttributeView.class);
    boolean folder = Files.isDirectory(path);
    if (posix != null) {
      posix.setPermissions(PosixFilePermissions.fromString(folder ? "rwx------" : "rw-------"));
    } else if (acl != null) {
      acl.setAcl(
          List.of(
              AclEntry.newBuilder()
                  .setType(AclEntryType.ALLOW)
                  .setPrincipal(acl.getOwner())
                  .setPermissions(AclEntryPermission.values())
                  .setFlags(
                      folder
                          ? Set.of(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                          : Set.of())
                  .build()));
    }
    return path;
  }

  /**
   * Makes the names in a folder outlast a power cut. False on Windows, which needs no such step.
   */
  public static boolean sync(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}

package org.mcdata.packaging.installer;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Brings the distribution's jars into an installer. */
final class Jars {
  private static final String SQLITE_NATIVES = "org/sqlite/native/";

  private Jars() {}

  /**
   * Gives the copies of the libraries. They are only those that the main jar names, since the
   * folder may hold one of an older build.
   */
  static List<Path> gather(Path from, Path to) throws IOException {
    Path main =
        Files.copy(
            from.resolve(Build.MAIN_JAR), Files.createDirectories(to).resolve(Build.MAIN_JAR));
    List<Path> copies = new ArrayList<>();
    try (JarFile jar = new JarFile(main.toFile())) {
      for (String name :
          jar.getManifest().getMainAttributes().getValue("Class-Path").split(" ", -1)) {
        copies.add(to.resolve(name));
        copyUncompressed(from.resolve(name), to.resolve(name));
      }
    }
    return copies;
  }

  /** SQLite's jar holds its native library for every system and processor, a megabyte each. */
  private static boolean isForAnotherSystem(String entry) {
    String system = System.getProperty("os.name", "").split(" ", -1)[0];
    String processor = System.getProperty("os.arch", "").replace("amd64", "x86_64");
    return entry.startsWith(SQLITE_NATIVES)
        && !entry.endsWith("/")
        && !entry.startsWith(SQLITE_NATIVES + system + '/' + processor + '/');
  }

  /**
   * The installer then compresses across classes, which saves two fifths. Signatures still hold,
   * since they are of the contents.
   */
  private static void copyUncompressed(Path from, Path to) throws IOException {
    try (ZipFile in = new ZipFile(from.toFile());
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(to)))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        if (isForAnotherSystem(entry.getName())) {
          continue;
        }
        ZipEntry stored = new ZipEntry(entry);
        stored.setMethod(ZipEntry.STORED);
        stored.setCompressedSize(entry.getSize());
        out.putNextEntry(stored);
        in.getInputStream(entry).transferTo(out);
      }
    }
  }
}

package org.mcdata.packaging;

import java.util.ArrayList;
import java.util.Comparator;
import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import java.util.concurrent.TimeUnit;

/**
 * Makes {@code lib/mcdata.jsa}, from which Java maps the program's classes ready parsed and
 * verified. It fits only this Java and these jars in this place; otherwise Java passes it by.
 */
public final class ClassArchive {
  private static final String NAME = "mcdata.jsa";
  private static final int LIMIT_SECONDS = 90;

  private final Path jar;
  private final Path scratch;

  private ClassArchive(Path jar, Path scratch) {
    this.jar = jar;
    this.scratch = scratch;
  }

  /** Run with {@code lib/mcdata.jar} as the class path. A failure costs only a slower start. */
  public static void main(String[] arguments) throws InterruptedException {
    Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath().normalize();
    try {
      ClassArchive maker = new ClassArchive(jar.toRealPath(), Files.createTempDirectory("mcdata"));
      try {
        maker.make(jar.resolveSibling(NAME));
      } finally {
        maker.tidy();
      }
    } catch (IOException e) {
      System.err.println("No class archive was made, so the program will start more slowly: " + e);
    }
  }

  private void make(Path archive) throws IOException, InterruptedException {
    if (fits(archive)) {
      return;
    }
    delete(archive);
    // Java trusts an archive's body, so only one that is whole and tried gets the real name.
    Path draft = archive.resolveSibling(NAME + ".new");
    try {
      boolean rehearsed =
          java(
              "-XX:ArchiveClassesAtExit=" + draft,
              "-Dglass.platform=Monocle",
              "-Dmonocle.platform=Headless",
              "-Dprism.order=sw",
              "-Djavafx.cachedir=" + scratch,
              "-cp",
              jar.toString(),
              Rehearsal.class.getName());
      if (rehearsed && fits(draft)) {
        Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      delete(draft);
    }
  }

  private boolean fits(Path archive) throws IOException, InterruptedException {
    return Files.exists(archive)
        && java(
            "-Xshare:on", "-XX:SharedArchiveFile=" + archive, "-jar", jar.toString(), "--version");
  }

  private boolean java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      return process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private void tidy() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        delete(file);
      }
    }
  }

  /** Java leaves an archive read-only, and Windows will not delete such a file. */
  private static void delete(Path file) throws IOException {
    file.toFile().setWritable(true);
    Files.deleteIfExists(file);
  }
}

package org.mcdata.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Makes {@code lib/mcdata.jsa}, from which Java maps the program's classes ready parsed and
 * verified. It fits only this Java and these jars in this place; otherwise Java passes it by.
 */
public final class ClassArchive {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final int LIMIT_SECONDS = 90;

  private final Path jar;
  private final Path scratch;

  private ClassArchive(Path jar, Path scratch) {
    this.jar = jar;
    this.scratch = scratch;
  }

  /** Takes the program's jar and a folder to work in. A failure costs only a slower start. */
  public static void main(String[] arguments) throws InterruptedException {
    try {
      Path scratch = Files.createDirectories(Path.of(arguments[1]));
      new ClassArchive(Path.of(arguments[0]).toRealPath(), scratch).make();
    } catch (IOException e) {
      System.err.println(
          "No class archive was made, so the program will start more slowly: " + e.getMessage());
    }
  }

  private void make() throws IOException, InterruptedException {
    Path archive = jar.resolveSibling("mcdata.jsa");
    // From this the launcher sees that the program has moved, or runs on another Java.
    Files.writeString(jar.resolveSibling("mcdata.jsa.origin"), jar + "\n" + JAVA + "\n");
    if (fits(archive)) {
      return;
    }
    delete(archive);
    // Java trusts an archive's body, so only one that is whole and tried gets the real name.
    Path draft = scratch.resolve("draft.jsa");
    delete(draft);
    if (!(listClasses() && dump(draft) && fits(draft))) {
      throw new IOException("see the logs in " + scratch);
    }
    Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
  }

  /**
   * The list holds only names, so the rehearsal may have more on its class path than is shipped.
   */
  private boolean listClasses() throws IOException, InterruptedException {
    return java(
        "rehearsal",
        "-XX:DumpLoadedClassList=classes.txt",
        "-Dglass.platform=Monocle",
        "-Dmonocle.platform=Headless",
        "-Dprism.order=sw",
        "-Djavafx.cachedir=" + scratch,
        "-cp",
        jar + File.pathSeparator + System.getProperty("java.class.path"),
        Rehearsal.class.getName());
  }

  private boolean dump(Path archive) throws IOException, InterruptedException {
    return java(
        "dump",
        "-Xshare:dump",
        "-XX:SharedClassListFile=classes.txt",
        "-XX:SharedArchiveFile=" + archive,
        "-cp",
        jar.toString());
  }

  private boolean fits(Path archive) throws IOException, InterruptedException {
    return Files.exists(archive)
        && java(
            "trial",
            "-Xshare:on",
            "-XX:SharedArchiveFile=" + archive,
            "-cp",
            jar.toString(),
            "-version");
  }

  private boolean java(String step, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(JAVA.toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve(step + ".log").toFile())
            .start();
    try {
      return process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  /** Java leaves an archive read-only, and Windows will not delete such a file. */
  private static void delete(Path file) throws IOException {
    file.toFile().setWritable(true);
    Files.deleteIfExists(file);
  }
}

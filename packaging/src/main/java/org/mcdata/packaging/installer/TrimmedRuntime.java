package org.mcdata.packaging.installer;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The Java that an installer brings: the platform without its development tools. */
final class TrimmedRuntime {
  /**
   * All of Java SE, for the libraries, and what is loaded by name and so escapes jdeps. Some exist
   * only on one system or in some versions.
   */
  private static final List<String> MODULES =
      List.of(
          "java.se",
          "jdk.charsets", // Rosters in Windows code pages
          "jdk.crypto.ec", // TLS
          "jdk.crypto.mscapi", // Windows' trusted authorities
          "jdk.jfr",
          "jdk.localedata", // Day names and the list separator
          "jdk.management",
          "jdk.naming.dns",
          "jdk.net",
          "jdk.random",
          "jdk.unsupported", // JavaFX, Netty and Lucene
          "jdk.zipfs");

  private TrimmedRuntime() {}

  static void link(Path runtime, List<Path> ownJars) throws IOException {
    Set<String> modules = new TreeSet<>(MODULES);
    modules.removeIf(name -> ModuleFinder.ofSystem().find(name).isEmpty());
    modules.addAll(usedBy(ownJars));
    // The java command stays, for the launch script.
    Tools.run(
        Tools.ofJdk("jlink"),
        "-J-XX:TieredStopAtLevel=1",
        "-J-XX:+UseSerialGC",
        "--add-modules=" + String.join(",", modules),
        "--strip-debug",
        "--no-header-files",
        "--no-man-pages",
        "--output=" + runtime);
    // jlink leaves out the JDK's own class archive.
    Tools.run(runtime.resolve("bin/java"), "-Xshare:dump");
  }

  private static List<String> usedBy(List<Path> jars) throws IOException {
    List<Object> command = new ArrayList<>();
    Collections.addAll(
        command,
        Tools.ofJdk("jdeps"),
        "-J-XX:TieredStopAtLevel=1",
        "--print-module-deps",
        "--ignore-missing-deps");
    command.addAll(jars);
    return List.of(Tools.run(command.toArray()).strip().split(","));
  }
}

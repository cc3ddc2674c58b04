package org.mcdata.packaging.installer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where an installer's parts come from and go.
 *
 * @param wantsRpm false leaves out the rpm where a deb can be made
 */
record Build(Path module, String version, boolean wantsRpm) {
  static final String PRODUCT = "MCData Console";
  static final String MAIN_JAR = "mcdata.jar";

  Path source(String name) {
    return module.resolve("src/installer").resolve(name);
  }

  Path distribution() {
    return module.resolve("target/mcdata");
  }

  Path launchScript() {
    return distribution().resolve("bin/mcdata");
  }

  /** The classes that a start loads, from the rehearsal. It is absent if that failed. */
  Path classList() {
    return module.resolve("target/rehearsal/classes.txt");
  }

  Path libraries() {
    return module.resolve("target/licences/libraries.tsv");
  }

  Path work() {
    return module.resolve("target/installer-work");
  }

  /** What jpackage takes as the application's own files. */
  Path app() {
    return work().resolve("app");
  }

  Path notices() {
    return app().resolve("THIRD-PARTY-NOTICES.txt");
  }

  Path runtime() {
    return work().resolve("runtime");
  }

  Path output() {
    return module.resolve("target/installer");
  }

  /** Runs jpackage with the options that every platform has, and then the given ones. */
  void jpackage(Object... more) throws IOException {
    List<Object> command = new ArrayList<>();
    Collections.addAll(command, Tools.ofJdk("jpackage"), "--vendor", PRODUCT);
    Collections.addAll(command, "--description", PRODUCT, "--runtime-image", runtime());
    Collections.addAll(command, "--input", app(), "--main-jar", MAIN_JAR);
    // As the launch script chooses for the window.
    Collections.addAll(
        command,
        "--java-options",
        Tools.JAVA_OPTIONS + " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Collections.addAll(command, more);
    Tools.run(command.toArray());
  }
}

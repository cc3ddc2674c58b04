package org.mcdata.packaging.installer;

import java.io.IOException;

/** What differs between the systems. An installer is built only on the system that it is for. */
sealed interface Platform permits Linux, Windows, MacOs {
  static Platform current(Build build) {
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Windows")) {
      return new Windows(build);
    }
    return system.startsWith("Mac") ? new MacOs(build) : new Linux(build);
  }

  /** Adds this system's own files to the application and the runtime. */
  default void prepare(Notices notices) throws IOException {}

  void pack() throws IOException;
}

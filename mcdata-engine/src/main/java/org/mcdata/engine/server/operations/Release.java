package org.mcdata.engine.server.operations;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Which release this is. */
public final class Release {
  public static final String VERSION = read();

  private Release() {}

  private static String read() {
    Properties build = new Properties();
    try (InputStream in =
        Release.class.getResourceAsStream(
            "/META-INF/maven/org.mcdata/mcdata-engine/pom.properties")) {
      if (in != null) {
        build.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return build.getProperty("version", "(not packaged)");
  }
}

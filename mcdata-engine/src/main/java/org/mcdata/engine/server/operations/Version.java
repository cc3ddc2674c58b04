package org.mcdata.engine.server.operations;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Which version of the product this is. */
public final class Version {
  public static final String CURRENT = read();

  private Version() {}

  private static String read() {
    Properties build = new Properties();
    try (InputStream in =
        Version.class.getResourceAsStream(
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

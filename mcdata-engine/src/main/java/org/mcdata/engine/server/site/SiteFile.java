package org.mcdata.engine.server.site;

import java.nio.file.Path;

/** A site file that has been read and checked: users and groups to add or update. */
public final class SiteFile {
  /** Throws a {@link Problem} that names the file, the line and the fault. */
  public static SiteFile read(Path file) {
    throw new UnsupportedOperationException();
  }

  /** As {@link #read}, for text that a program made; {@code source} names it in an error. */
  public static SiteFile parse(String json, String source) {
    throw new UnsupportedOperationException();
  }

  /** A new site: its first administrator, and one group, Operations, that they are a member of. */
  public static SiteFile founding(String domain, String administrator, String password) {
    throw new UnsupportedOperationException();
  }
}

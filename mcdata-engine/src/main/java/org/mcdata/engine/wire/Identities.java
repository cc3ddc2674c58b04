package org.mcdata.engine.wire;

import org.mcdata.engine.model.McDataId;

/** Reads identities that came over the wire. */
public final class Identities {
  private Identities() {}

  /** Some radios put angle brackets around a URI in a body. */
  public static McDataId parse(String uri) {
    String bare = uri.strip();
    if (bare.startsWith("<") && bare.endsWith(">")) {
      bare = bare.substring(1, bare.length() - 1);
    }
    try {
      return new McDataId(bare);
    } catch (IllegalArgumentException e) {
      throw new MalformedException("an identity is not of the form sip:name@domain", e);
    }
  }
}

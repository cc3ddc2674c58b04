package org.mcdata.engine.model;

/** Names the application that a message is for. Such a message is never shown to the user. */
public sealed interface ApplicationId {
  /** The one-octet form (TS 24.282 15.2.7). */
  record Numbered(int number) implements ApplicationId {
    public Numbered {
      if (number < 0 || number > 255) {
        throw new IllegalArgumentException("an application ID is 0 to 255, not " + number);
      }
    }
  }

  /** The extended form (TS 24.282 15.2.24), as text or as a URI. */
  record Named(String name, boolean isUri) implements ApplicationId {}
}

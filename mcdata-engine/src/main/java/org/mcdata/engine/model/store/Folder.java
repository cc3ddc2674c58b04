package org.mcdata.engine.model.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A folder of an account.
 *
 * @param parent null for the root
 */
public record Folder(String id, @Nullable String parent, String name, Instant createdAt) {
  /** Every account has these three, and they cannot be moved, renamed or deleted. */
  public static final String ROOT = "root";

  /** Where all that the user sends and receives is deposited. */
  public static final String INBOX = "inbox";

  /** Like any other to the server. A console moves objects here, so that deleting can be undone. */
  public static final String DELETED = "deleted";

  public static final int MAX_DEPTH = 16;
  public static final int MAX_NAME = 100;
  public static final int MAX_PER_ACCOUNT = 1_000;

  public boolean isFixed() {
    return parent == null || id.equals(INBOX) || id.equals(DELETED);
  }
}

package org.mcdata.store.jdbc;

import java.sql.SQLException;

/** A statement failed. {@link Database} turns it into a sentence for whoever runs the product. */
final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StoreException(SQLException cause) {
    super(cause);
  }
}

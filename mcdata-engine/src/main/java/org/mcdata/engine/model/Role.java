package org.mcdata.engine.model;

/** A user's part in the site, which sets the defaults for their permissions. */
public enum Role {
  FIELD,
  DISPATCHER,
  ADMINISTRATOR;

  public boolean grants(Permission permission) {
    return switch (permission) {
      case TRANSMIT -> true;
      case SEE_PRESENCE, SEE_DELIVERY_HISTORY -> this != FIELD;
      case READ_JOURNAL -> this == ADMINISTRATOR;
    };
  }
}

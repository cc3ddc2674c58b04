package org.mcdata.engine.model;

/** The reports that a sender asks for (TS 24.282 15.2.3). */
public enum DispositionRequest {
  NONE,
  DELIVERY,
  READ,
  DELIVERY_AND_READ;

  public boolean wantsDelivery() {
    return this == DELIVERY || this == DELIVERY_AND_READ;
  }

  public boolean wantsRead() {
    return this == READ || this == DELIVERY_AND_READ;
  }
}

package org.mcdata.engine.net.sip;

/** A flow as the transactions see it: somewhere to put octets. */
interface Wire extends Flow {
  /** The protocol and the address that go in a Via. */
  String sentBy();

  void write(byte[] message);
}

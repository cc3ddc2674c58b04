package org.mcdata.engine.net.http;

/** The sending end of a WebSocket. Any thread may use it. */
public interface EventSocket {
  /** Sends the JSON form of a record. A reader who falls too far behind is cut off. */
  void send(Object document);

  void close();

  boolean isOpen();
}

package org.mcdata.engine.server.sds;

/** What a request would send, which decides the limits that apply to it. */
public enum Cargo {
  SIGNALLING_MESSAGE,
  MEDIA_MESSAGE,
  FILE
}

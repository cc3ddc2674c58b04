package org.mcdata.engine.wire;

/** Input that does not follow its format. The message names the fault, and may go to the sender. */
public final class MalformedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public MalformedException(String fault) {
    super(fault);
  }

  public MalformedException(String fault, Throwable cause) {
    super(fault, cause);
  }
}

package org.mcdata.engine.client;

import org.mcdata.engine.model.Refusal;

/** The server's final answer. */
public sealed interface Outcome {
  /** The server has it on disk. That says nothing yet about any recipient. */
  record Accepted() implements Outcome {}

  /**
   * It was not sent, and repeating it will not help.
   *
   * @param detail the server's own words, for a log
   */
  record Refused(Refusal reason, String detail) implements Outcome {}
}

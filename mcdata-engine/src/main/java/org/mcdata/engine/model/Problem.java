package org.mcdata.engine.model;

/** A failure that whoever runs the product can mend. Its message is the cause and the remedy. */
public class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Problem(String sentence) {
    super(sentence);
  }

  public Problem(String sentence, Throwable cause) {
    super(sentence, cause);
  }
}

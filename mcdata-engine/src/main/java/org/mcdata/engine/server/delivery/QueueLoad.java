package org.mcdata.engine.server.delivery;

/**
 * How full the queue is, and what has passed through it since the server started. Each count is of
 * parcels times their recipients.
 *
 * @param longest how many are owed to the user who is owed the most
 */
public record QueueLoad(
    int owed,
    int recipients,
    int longest,
    double shareTaken,
    long queued,
    long done,
    long expired) {
  public boolean halfFull() {
    return longest > QueueRoom.MAX_PER_USER / 2 || shareTaken > 0.5;
  }
}

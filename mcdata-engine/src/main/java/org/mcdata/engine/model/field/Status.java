package org.mcdata.engine.model.field;

/**
 * One of a group's enhanced statuses (TS 23.282 7.9.2).
 *
 * @param available whether a unit that has it is free for a task
 */
public record Status(int id, String label, boolean available) {
  public static final int MAX_ID = 0xFFFF;
}

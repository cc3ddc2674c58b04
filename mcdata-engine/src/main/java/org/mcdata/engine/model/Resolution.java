package org.mcdata.engine.model;

/** What an alarm turned out to be. */
public enum Resolution {
  REAL,
  FALSE_ALARM,
  TEST
}

package org.mcdata.console.settings;

import java.util.Locale;

/** What is remembered. Each is stored under its name in lower case. */
public enum Preference {
  THEME,
  TEXT_SIZE,
  WINDOW_X,
  WINDOW_Y,
  WINDOW_WIDTH,
  WINDOW_HEIGHT,
  WINDOW_MAXIMISED,
  /** Whether a view has a window of its own. */
  OWN_WINDOW,
  LIST_WIDTH,
  PEOPLE_WIDTH,
  PEOPLE_SHOWN,
  /** The files of the map, a line each. */
  MAP_FILES,
  /** Whether the last sign-in was to the control room on this PC. */
  HOSTING,
  /** Whether other PCs may join it. */
  SHARED,
  /** A line for each server: its address, and the fingerprint that was confirmed. */
  PINS,
  /** A line for each server: its address, and the file of its authorities. */
  AUTHORITIES,
  SERVER,
  SIP,
  USER;

  String stored() {
    return name().toLowerCase(Locale.ROOT);
  }
}

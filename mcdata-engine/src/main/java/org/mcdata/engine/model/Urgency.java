package org.mcdata.engine.model;

/** How a communication ranks against others, least urgent first (TS 23.282 5.8.3). */
public enum Urgency {
  NORMAL,
  IMMINENT_PERIL,
  EMERGENCY
}

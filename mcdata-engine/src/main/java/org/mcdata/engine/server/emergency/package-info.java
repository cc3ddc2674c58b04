/**
 * Alerts, groups' emergency states, and the alarms by which a control room handles them (TS 23.282
 * 7.10).
 */
@NullMarked
package org.mcdata.engine.server.emergency;

import org.jspecify.annotations.NullMarked;

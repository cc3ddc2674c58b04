/** Raising and hearing alerts, and following alarms and groups' states (TS 23.282 7.10). */
@NullMarked
package org.mcdata.engine.client.emergency;

import org.jspecify.annotations.NullMarked;

/** The groups that this device takes part in (TS 23.282 7.2). */
@NullMarked
package org.mcdata.engine.client.affiliation;

import org.jspecify.annotations.NullMarked;

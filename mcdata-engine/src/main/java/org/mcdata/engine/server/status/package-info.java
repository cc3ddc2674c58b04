/** Each user's latest enhanced status, and when they last spoke (TS 23.282 7.9). */
@NullMarked
package org.mcdata.engine.server.status;

import org.jspecify.annotations.NullMarked;

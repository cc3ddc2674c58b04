/** Release, extension and urgency of communications in progress, and the server's list of them. */
@NullMarked
package org.mcdata.engine.client.release;

import org.jspecify.annotations.NullMarked;

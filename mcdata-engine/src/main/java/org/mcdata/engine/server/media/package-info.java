/** What every communication over MSRP has: its calls, who is in it, its urgency and its end. */
@NullMarked
package org.mcdata.engine.server.media;

import org.jspecify.annotations.NullMarked;

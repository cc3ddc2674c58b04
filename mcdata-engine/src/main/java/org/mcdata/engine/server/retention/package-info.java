/** How long the message store keeps things, and the holds that keep them longer. */
@NullMarked
package org.mcdata.engine.server.retention;

import org.jspecify.annotations.NullMarked;

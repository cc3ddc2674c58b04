/** What only a control room needs to be told, as it happens, over one WebSocket. */
@NullMarked
package org.mcdata.engine.server.events;

import org.jspecify.annotations.NullMarked;

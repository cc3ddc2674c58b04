/** What every feature of the client is given: the session, routes, outboxes and callbacks. */
@NullMarked
package org.mcdata.engine.client.core;

import org.jspecify.annotations.NullMarked;

/** The user's profile, others' presence, and the server's stream of events. */
@NullMarked
package org.mcdata.engine.client.events;

import org.jspecify.annotations.NullMarked;

/** The user's functional aliases, and requests that are addressed to one. */
@NullMarked
package org.mcdata.engine.client.alias;

import org.jspecify.annotations.NullMarked;

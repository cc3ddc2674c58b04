/** How a request from a known user finds the feature that handles it. */
@NullMarked
package org.mcdata.engine.server.routing;

import org.jspecify.annotations.NullMarked;

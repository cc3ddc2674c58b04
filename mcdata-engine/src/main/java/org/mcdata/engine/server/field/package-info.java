/**
 * Positions, statuses and aliases taken together: the picture that consoles get, and the rules that
 * act on it.
 */
@NullMarked
package org.mcdata.engine.server.field;

import org.jspecify.annotations.NullMarked;

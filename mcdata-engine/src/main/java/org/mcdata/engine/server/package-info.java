/** The MCData server: starting it, and the wiring of its features, which are the packages below. */
@NullMarked
package org.mcdata.engine.server;

import org.jspecify.annotations.NullMarked;

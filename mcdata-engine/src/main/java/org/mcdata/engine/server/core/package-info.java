/** What every feature's rules are given. */
@NullMarked
package org.mcdata.engine.server.core;

import org.jspecify.annotations.NullMarked;

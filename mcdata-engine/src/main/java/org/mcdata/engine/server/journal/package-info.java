/** The record of who did what, when and why, written in the commit that makes each change. */
@NullMarked
package org.mcdata.engine.server.journal;

import org.jspecify.annotations.NullMarked;

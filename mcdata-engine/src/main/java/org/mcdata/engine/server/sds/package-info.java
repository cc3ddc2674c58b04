/** Who may send a message and who gets it, by whatever route it comes (TS 23.282 7.4.2). */
@NullMarked
package org.mcdata.engine.server.sds;

import org.jspecify.annotations.NullMarked;

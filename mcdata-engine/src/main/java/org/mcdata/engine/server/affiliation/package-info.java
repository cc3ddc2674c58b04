/** Which groups each user takes part in (TS 23.282 5.6 and 7.2). */
@NullMarked
package org.mcdata.engine.server.affiliation;

import org.jspecify.annotations.NullMarked;

/** The one writer: it commits what the rules decided in groups, and says when it is on disk. */
@NullMarked
package org.mcdata.engine.server.commit;

import org.jspecify.annotations.NullMarked;

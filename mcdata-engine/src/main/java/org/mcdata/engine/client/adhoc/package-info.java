/** Temporary groups, and other users' affiliations. */
@NullMarked
package org.mcdata.engine.client.adhoc;

import org.jspecify.annotations.NullMarked;

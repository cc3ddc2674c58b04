/**
 * The one writer, which commits what the rules decided in groups, and the ways in which features
 * hand it work.
 */
@NullMarked
package org.mcdata.engine.server.commit;

import org.jspecify.annotations.NullMarked;

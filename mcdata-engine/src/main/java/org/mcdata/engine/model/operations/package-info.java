/** How a running server is doing, its backups and its journal, as an administrator sees them. */
@NullMarked
package org.mcdata.engine.model.operations;

import org.jspecify.annotations.NullMarked;

/**
 * The index that answers every question of the message store. It holds nothing that the database
 * lacks.
 */
@NullMarked
package org.mcdata.engine.server.search;

import org.jspecify.annotations.NullMarked;

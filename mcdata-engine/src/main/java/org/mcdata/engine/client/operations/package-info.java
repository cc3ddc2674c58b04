/** The client's side of health, the journal, backups and the support bundle. */
@NullMarked
package org.mcdata.engine.client.operations;

import org.jspecify.annotations.NullMarked;

/** What whoever runs the server needs: health, metrics, backups and a support bundle. */
@NullMarked
package org.mcdata.engine.server.operations;

import org.jspecify.annotations.NullMarked;

/** Changes to the site and to its devices while the server runs (TS 23.282 7.1, 7.11). */
@NullMarked
package org.mcdata.engine.server.admin;

import org.jspecify.annotations.NullMarked;

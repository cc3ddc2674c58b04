/** The Admin view: the site's entries and settings, its devices, its health and its journal. */
@NullMarked
package org.mcdata.console.admin;

import org.jspecify.annotations.NullMarked;

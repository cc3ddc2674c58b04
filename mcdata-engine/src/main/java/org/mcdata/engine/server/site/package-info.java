/** The site: its users, groups and limits (TS 23.282 annex A), from the site file to the store. */
@NullMarked
package org.mcdata.engine.server.site;

import org.jspecify.annotations.NullMarked;

/** An administrator's calls on the site and its devices. */
@NullMarked
package org.mcdata.engine.client.admin;

import org.jspecify.annotations.NullMarked;

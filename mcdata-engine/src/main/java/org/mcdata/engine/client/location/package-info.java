/** Reporting this device's position, and a dispatcher's calls about those of others. */
@NullMarked
package org.mcdata.engine.client.location;

import org.jspecify.annotations.NullMarked;

/** What every feature of the client is given. */
@NullMarked
package org.mcdata.engine.client.core;

import org.jspecify.annotations.NullMarked;

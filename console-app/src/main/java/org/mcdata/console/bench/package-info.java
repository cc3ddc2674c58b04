/** Measurements of a real server through a real client, on data that is made for the purpose. */
@NullMarked
package org.mcdata.console.bench;

import org.jspecify.annotations.NullMarked;

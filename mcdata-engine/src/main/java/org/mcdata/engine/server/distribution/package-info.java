/**
 * File distribution (TS 23.282 7.5.2.4 to 7.5.2.7): offers, and files that are passed on over MSRP.
 */
@NullMarked
package org.mcdata.engine.server.distribution;

import org.jspecify.annotations.NullMarked;

/** The benchmarks of a server and a console under load. */
@NullMarked
package org.mcdata.console.bench.load;

import org.jspecify.annotations.NullMarked;

/** What the benchmarks and the fault run share: a server process, its clients, and their ledger. */
@NullMarked
package org.mcdata.console.bench.rig;

import org.jspecify.annotations.NullMarked;

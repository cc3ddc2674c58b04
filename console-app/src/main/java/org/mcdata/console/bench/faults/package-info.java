/** The fault run: what the clients' ledger shows when the server's surroundings fail. */
@NullMarked
package org.mcdata.console.bench.faults;

import org.jspecify.annotations.NullMarked;

package org.mcdata.engine.server;

import java.util.function.Supplier;
import org.mcdata.engine.net.msrp.MsrpEndpoint;
import org.mcdata.engine.net.stream.Disk;

/**
 * What the features need of the machine that they run on.
 *
 * @param indexing a disk with one thread of its own
 */
record Machine(MsrpEndpoint msrp, Disk disk, Disk indexing, Supplier<ServerAddress> address) {}

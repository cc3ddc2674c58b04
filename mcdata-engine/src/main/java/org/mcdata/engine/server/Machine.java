package org.mcdata.engine.server;

import java.util.function.Supplier;
import org.mcdata.engine.net.msrp.MsrpEndpoint;
import org.mcdata.engine.net.stream.Disk;

/** What the features need of the machine that they run on. */
record Machine(MsrpEndpoint msrp, Disk disk, Supplier<ServerAddress> address) {}

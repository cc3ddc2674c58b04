package org.mcdata.engine.server;

import java.util.Optional;
import java.util.function.Supplier;
import org.mcdata.engine.model.ServedCertificate;
import org.mcdata.engine.net.msrp.MsrpEndpoint;
import org.mcdata.engine.net.stream.Disk;

/**
 * What the features need of the machine that they run on.
 *
 * @param indexing a disk with one thread of its own
 * @param certificate empty in clear text
 */
record Machine(
    MsrpEndpoint msrp,
    Disk disk,
    Disk indexing,
    Supplier<ServerAddress> address,
    Supplier<Optional<ServedCertificate>> certificate,
    long heapBytes) {}

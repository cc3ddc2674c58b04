package org.mcdata.engine.server.sds;

import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.McDataInfo;

/** A feature's say in whom a request is for, before any rule looks at it. */
public interface Addressing {
  /** Gives the envelope as it is to be taken, or throws {@link Refused}. */
  Envelope resolve(Envelope asked, McDataInfo info, Body body);
}

package org.mcdata.engine.server;

import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.server.access.ApiGate;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.SipRoutes;

/** What every group of features is built on, and where it puts its routes. */
record Wiring(
    Core core,
    ServerStorage storage,
    Machine machine,
    SipRoutes sip,
    HttpRoutes http,
    ApiGate api) {}

package org.mcdata.engine.server.media;

import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.emergency.AlertService;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.release.Releases;
import org.mcdata.engine.server.transmission.Transmissions;

/** What a {@link Conference} works with. */
public record MediaPlane(
    Core core,
    Devices devices,
    Switchboard switchboard,
    Transmissions transmissions,
    Releases releases,
    EmergencyRules emergency,
    AlertService alerts) {}

package org.mcdata.engine.server;

import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.access.RateLimits;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.disposition.Dispositions;
import org.mcdata.engine.server.emergency.EmergencyFeature;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.sds.Admission;
import org.mcdata.engine.server.sds.ShortDataService;

/** The features that a group message needs, on which the others build. */
record Messaging(
    Devices devices,
    RateLimits rates,
    Affiliations affiliations,
    DeliveryQueue queue,
    EventStream events,
    EmergencyFeature emergency,
    Admission admission,
    ShortDataService messages,
    Dispositions dispositions) {}

package org.mcdata.engine.server.adhoc;

import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.field.Picture;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.sds.ShortDataService;

/** The parts of this feature that the rest of the server uses, wired together. */
public record AdHocFeature(AdHocRequests requests, TemporaryGroupApi api) {
  public static AdHocFeature start(
      Gatherings gatherings,
      Picture picture,
      MediaPlane plane,
      ShortDataService messages,
      EventStream events) {
    Core core = plane.core();
    Recruiter recruiter = new Recruiter(core, plane.devices(), picture);
    Organiser organiser = new Organiser(core, gatherings, recruiter, plane);
    Herald herald = new Herald(core, gatherings, organiser, plane.devices(), events);
    Timekeeper timekeeper = new Timekeeper(core, gatherings, organiser, herald, plane);
    messages.add(timekeeper);
    core.scheduler().every(Timekeeper.SWEEP, timekeeper::sweep);
    return new AdHocFeature(
        new AdHocRequests(core, gatherings, organiser, plane.alerts()),
        new TemporaryGroupApi(core, gatherings, recruiter, organiser, herald));
  }
}

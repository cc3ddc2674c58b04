package org.mcdata.engine.client.location;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Positions;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Track;
import org.mcdata.engine.model.field.Zone;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.api.FieldDocuments;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationDocument;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.ResourceList;

/** Makes the calls of {@link Positions}, and takes the server's MESSAGEs about location. */
public record LocationDesk(
    Scheduler loop, Calls calls, Callbacks callbacks, PositionReporter reporter)
    implements Positions {
  @Override
  public void update(Fix fix) {
    loop.execute(() -> reporter.update(fix));
  }

  @Override
  public CompletableFuture<Outcome> request(McDataId user) {
    Body body =
        Body.of(
            new LocationDocument.Request(Dialog.newToken()).toPart(),
            ResourceList.of(user).toPart());
    return calls.whileUp(
        session -> Outcomes.send(session, session.request("MESSAGE", Service.BASE).with(body)));
  }

  @Override
  public CompletableFuture<List<Track>> tracks(Set<McDataId> users, Instant from, Instant until) {
    return calls
        .ask(
            "POST",
            "/api/v1/tracks",
            new FieldDocuments.TrackQuery(users, from, until),
            FieldDocuments.Tracks.class)
        .thenApply(FieldDocuments.Tracks::tracks);
  }

  @Override
  public CompletableFuture<Outcome> save(Zone zone) {
    return calls.tell("POST", "/api/v1/zones", zone);
  }

  @Override
  public CompletableFuture<Outcome> removeZone(UUID id) {
    return calls.tell("DELETE", "/api/v1/zones/" + id, null);
  }

  public static boolean claims(Body body, McDataInfo info) {
    return LocationDocument.isAllOf(body);
  }

  public void onMessage(Exchange exchange, Body body, McDataInfo info, Session session) {
    LocationDocument document = LocationDocument.decode(body.all(MediaTypes.LOCATION).get(0));
    exchange.respond(SipResponse.OK);
    if (document instanceof LocationDocument.Configuration configuration) {
      reporter.configure(configuration);
    } else if (document instanceof LocationDocument.Request request) {
      reporter.report(session, request.id());
    } else if (document instanceof LocationDocument.Report report) {
      report
          .fix(loop.instant())
          .ifPresent(
              fix ->
                  info.get(InfoField.REPORTING_USER)
                      .ifPresent(
                          user ->
                              callbacks.tell(listener -> listener.positionReported(user, fix))));
    }
  }
}

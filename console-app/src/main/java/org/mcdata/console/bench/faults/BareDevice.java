package org.mcdata.console.bench.faults;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.console.bench.rig.Texts;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.sip.DigestChallenge;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipEndpoint;
import org.mcdata.engine.net.sip.SipHandler;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.PocSettings;

/** A device that signs in as any other, and then sends bodies that the client would not. */
final class BareDevice {
  private static final McDataId SERVICE = McDataId.of("mcdata", BenchSite.DOMAIN);
  private static final McDataId USER = BenchSite.toUser(BenchSite.CREW).id();

  private final Loop loop = Loop.named("bench-device");
  private final String clientId = "urn:uuid:" + UUID.randomUUID();
  private final Flow flow;

  BareDevice(Rig rig, ServerProcess server) {
    rig.atEnd(loop::stop);
    SipHandler deaf =
        new SipHandler() {
          @Override
          public void onRequest(Exchange exchange) {
            exchange.respond(SipResponse.of(480));
          }

          @Override
          public void onClosed(Flow closed) {}
        };
    flow = loop.call(() -> new SipEndpoint(loop, deaf).connectTcp(server.sip())).join();
    SipRequest register =
        SipRequest.of("REGISTER", "sip:" + BenchSite.DOMAIN, USER, USER)
            .with(
                "Contact",
                '<'
                    + loop.call(() -> flow.localUri(BenchSite.CREW))
                    + '>'
                    + Service.contactParameters(List.of(Service.BASE)));
    String proof =
        DigestChallenge.in(send(register))
            .orElseThrow()
            .answer(register, BenchSite.CREW, server.password(), 1);
    send(register.again().with("Authorization", proof));
    McDataInfo info =
        McDataInfo.EMPTY
            .with(InfoField.ACCESS_TOKEN, server.tokenOf(BenchSite.CREW))
            .with(InfoField.CLIENT_ID, clientId);
    send(
        request("PUBLISH", Service.BASE)
            .with("Event", "poc-settings")
            .with("Expires", SipMessage.FOREVER)
            .with(Body.of(info.toPart(), new PocSettings(clientId).toPart())));
    if (message(1, UnaryOperator.identity()) != SipResponse.ACCEPTED.status()) {
      throw new Problem(
          "A message within the limits was refused, so no refusal counts: report this.");
    }
  }

  /** Sends a text of this size with its parts altered, and gives the status. */
  int message(int bytes, UnaryOperator<List<Part>> alteration) {
    Sds sds =
        Sds.of(
            BenchSite.toUser(BenchSite.CONTROL),
            Instant.now(),
            List.of(new Payload.Text(Texts.of(bytes))));
    return send(request("MESSAGE", Service.SDS)
            .with(new Body(alteration.apply(SdsRequests.body(sds, clientId).parts()))))
        .status();
  }

  private static SipRequest request(String method, Service service) {
    return SipRequest.of(method, SERVICE.uri(), USER, SERVICE).with(service.fromClient());
  }

  private SipResponse send(SipRequest request) {
    return CompletableFuture.supplyAsync(
            () -> {
              CompletableFuture<SipResponse> answer = new CompletableFuture<>();
              flow.request(request, answer::complete);
              return answer;
            },
            loop)
        .thenCompose(answer -> answer)
        .join();
  }
}

package org.mcdata.engine.server.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.content.ContentServer;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.delivery.Carrier;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.emergency.AlertService;
import org.mcdata.engine.server.release.Releases;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.sds.Admission;
import org.mcdata.engine.server.sds.Audience;
import org.mcdata.engine.server.sds.Envelope;
import org.mcdata.engine.server.sds.Rider;
import org.mcdata.engine.server.sds.ShortDataService;
import org.mcdata.engine.server.sds.Submission;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.FdTermination;
import org.mcdata.engine.wire.binary.ReleaseStep;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.RequestType;

/** The MESSAGE requests of file distribution by HTTP: an offer, and the steps of its release. */
public final class OfferService implements Carrier {
  private final Admission admission;
  private final ShortDataService messages;
  private final ContentServer content;
  private final FileUrls urls;
  private final Offers offers;
  private final Releases releases;

  public OfferService(
      Admission admission,
      ShortDataService messages,
      ContentServer content,
      FileUrls urls,
      Offers offers,
      Releases releases) {
    this.admission = admission;
    this.messages = messages;
    this.content = content;
    this.urls = urls;
    this.offers = offers;
    this.releases = releases;
  }

  public static boolean isOffer(Request request) {
    return request.is("MESSAGE")
        && !AlertService.claims(request)
        && (Signalling.isIn(request.body(), FdSignalling.class)
            || RequestType.in(request.info()).equals(Optional.of(RequestType.FILE)));
  }

  public static boolean isTermination(Request request) {
    return request.is("MESSAGE") && Signalling.isIn(request.body(), FdTermination.class);
  }

  /** Nobody can offer a file that they could not fetch. */
  public void offer(Request request) {
    Envelope envelope = admission.open(request.device(), request.info(), request.body());
    FdSignalling given = Submission.offerIn(request.body(), request.user());
    Optional<FileStore.StoredFile> file =
        given.url().flatMap(FileUrls::fileIn).flatMap(id -> content.reach(request.user(), id));
    Optional<Offer> offer =
        file.flatMap(
            found ->
                envelope
                    .to()
                    .map(
                        to ->
                            offers.make(
                                UUID.randomUUID(), found.id(), found.size(), envelope, to, given)));
    Rider rider =
        new Rider() {
          @Override
          public Audience check(Audience audience) {
            Refused.unless(given.payloads().size() == 1, Refusal.NOT_ONE_URL);
            Refused.unless(given.url().isPresent(), Refusal.NOT_A_FILE_URL);
            Refused.unless(offer.isPresent(), Refusal.UNKNOWN_FILE);
            return audience;
          }

          @Override
          public Change prepare(Audience audience) {
            Map<McDataId, Offer.Stage> stages =
                audience.everyone().stream()
                    .collect(Collectors.toMap(user -> user, user -> Offer.Stage.WAITING));
            Offers.Standing standing = new Offers.Standing(offer.orElseThrow(), stages, true);
            return new Change(offers.storing(standing), () -> offers.stand(standing));
          }
        };
    messages.submit(
        Submission.ofOffer(
            envelope,
            offer.map(Offer::signalling).orElse(given),
            file.map(FileStore.StoredFile::size).orElse(0L)),
        rider,
        request::respond);
  }

  /** A radio may have sent one message ID to several targets, and the step is then for them all. */
  public void terminate(Request request) {
    FdTermination said = (FdTermination) Signalling.decode(request.part(MediaTypes.SIGNALLING));
    User user = request.user();
    List<OfferControls.Control> named =
        offers
            .available()
            .filter(
                standing ->
                    standing.offer.signalling().messageId().equals(said.messageId())
                        && standing
                            .offer
                            .signalling()
                            .conversationId()
                            .equals(said.conversationId()))
            .toList()
            .stream()
            .flatMap(standing -> offers.controls().open(standing).stream())
            .toList();
    List<OfferControls.Control> allowed =
        named.stream()
            .filter(control -> releases.mayTake(control.transmission(), user, said.step()))
            .toList();
    Refused.unless(!named.isEmpty(), Refusal.NO_TRANSMISSION);
    Refused.unless(!allowed.isEmpty(), Refusal.NOT_PERMITTED);
    for (OfferControls.Control control : allowed) {
      if (said.step() != ReleaseStep.EXTENSION_REQUEST) {
        control.actedOnBy(user.id());
      }
      releases.takeSoon(
          control.transmission(), user, said.step(), false, Reason.in(request.headers()).text());
    }
    request.respond(SipResponse.ACCEPTED);
  }

  @Override
  public Contents adapt(Device device, Contents contents) {
    if (contents.service() != Service.FD
        || !Signalling.isIn(new Body(contents.parts()), FdSignalling.class)) {
      return contents;
    }
    List<Part> parts = new ArrayList<>(contents.parts());
    FdSignalling offer = (FdSignalling) Signalling.decode(parts.get(0).content());
    parts.set(0, offer.at(urls.originFor(device) + offer.url().orElseThrow()).toPart());
    return new Contents(Service.FD, contents.info(), parts);
  }
}

package org.mcdata.engine.client.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Handover;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.media.Engagements;
import org.mcdata.engine.client.media.MediaLine;
import org.mcdata.engine.client.sds.Inbox;
import org.mcdata.engine.client.sds.MessageSender;
import org.mcdata.engine.client.sds.Reporter;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.wire.binary.ReleaseStep;

/** The program's calls about files. */
public final class FileDesk implements FileTransfers {
  /** What the other features have made, and this builds on. */
  public record Base(
      Loop loop,
      Calls calls,
      Handover handover,
      Inbox inbox,
      Reporter reporter,
      MediaLine line,
      Engagements engagements) {}

  private final FileTools tools;
  private final OfferInbox offers;
  private final MessageSender sender;

  public FileDesk(Base base, OfferBook book, MessageSender sender) {
    this.sender = sender;
    tools =
        new FileTools(
            base.loop(),
            base.calls(),
            Disk.beside(base.loop()),
            new ContentClient(base.loop(), base.calls()::server),
            base.line(),
            base.engagements(),
            base.reporter(),
            book);
    offers = new OfferInbox(tools, base.inbox(), base.handover());
  }

  public OfferInbox inbox() {
    return offers;
  }

  @Override
  public Transfer send(Sds offer, Path source) {
    return upload(sender.sending(offer), source, false);
  }

  @Override
  public Transfer sendAndKeep(Sds offer, Path source) {
    return upload(sender.sending(offer), source, true);
  }

  public Transfer fetch(Payload.File stored, Path target) {
    return new StoreDownload(tools, stored, target).start();
  }

  /**
   * Puts a file on the content server for nobody. Gives its URL, unless it is refused or
   * unreadable.
   */
  public CompletableFuture<Optional<String>> deposit(Path source) {
    DiskFile file = DiskFile.reading(tools.disk(), source);
    return tools
        .calls()
        .whileUp(
            session ->
                file.size()
                    .exceptionally(unreadable -> Payload.File.UNKNOWN_SIZE)
                    .thenCompose(
                        size ->
                            size < 0
                                ? CompletableFuture.completedFuture(Optional.empty())
                                : tools.content().deposit(session, file, size))
                    .whenComplete((url, failure) -> file.close()));
  }

  /** The content server takes the file from the store (TS 23.282 7.5.2.2.3). */
  public CompletableFuture<Outcome> forward(Sds given) {
    Payload.File stored =
        given
            .file()
            .orElseThrow(() -> new IllegalArgumentException("the offer's payload is not a file"));
    Sds offer = sender.sending(given);
    return tools
        .calls()
        .whileUp(
            session ->
                tools
                    .content()
                    .uploadFromStore(session, stored.url())
                    .thenCompose(
                        reply -> {
                          Outcome copied = Outcomes.ofHttp(reply.status(), reply.error());
                          if (copied instanceof Outcome.Refused) {
                            return CompletableFuture.completedFuture(copied);
                          }
                          tools.book().note(OfferBook.Handle.of(offer, offer.to()));
                          return tools
                              .content()
                              .locationOf(session, reply)
                              .thenCompose(
                                  url ->
                                      sender
                                          .outboxFor(offer)
                                          .add(
                                              on ->
                                                  Uploading.offering(
                                                      on, offer, stored.at(url, null), false)));
                        }));
  }

  private Transfer upload(Sds offer, Path source, boolean deposit) {
    return new Uploading(tools, offer, source, sender.outboxFor(offer), deposit).start();
  }

  @Override
  public Transfer stream(Sds offer, Path source, long bytesPerSecond) {
    return new Streaming(tools, sender.sending(offer), source, bytesPerSecond).start();
  }

  @Override
  public Transfer download(ReceivedSds offer, Path target) {
    return new Download(tools, offers, offer, target).start();
  }

  @Override
  public CompletableFuture<Outcome> reject(ReceivedSds offer) {
    return tools.calls().onLoop(() -> offers.decide(offer, Disposition.FILE_REJECTED));
  }

  @Override
  public CompletableFuture<Outcome> defer(ReceivedSds offer) {
    return tools.calls().onLoop(() -> offers.decide(offer, Disposition.FILE_DEFERRED));
  }

  @Override
  public CompletableFuture<List<ReceivedSds>> deferred() {
    return tools.calls().whileUp(offers::requestList);
  }

  @Override
  public CompletableFuture<Outcome> withdraw(Sds offer) {
    return tools
        .calls()
        .onLoop(
            () ->
                sender
                    .outboxFor(offer)
                    .add(
                        session ->
                            OfferBook.Handle.of(offer, offer.to())
                                .termination(session, ReleaseStep.TERMINATE, "")));
  }

  @Override
  public CompletableFuture<Outcome> remove(ReceivedSds offer) {
    return tools
        .calls()
        .whileUp(
            session ->
                tools
                    .book()
                    .urlOf(offer)
                    .map(
                        url ->
                            tools
                                .content()
                                .remove(session, url)
                                .thenApply(reply -> Outcomes.ofHttp(reply.status(), reply.error())))
                    .orElse(
                        CompletableFuture.completedFuture(Outcomes.refused(Refusal.UNKNOWN_FILE))));
  }
}

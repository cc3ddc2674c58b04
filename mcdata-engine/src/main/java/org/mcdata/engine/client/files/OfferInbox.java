package org.mcdata.engine.client.files;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Handover;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.sds.Inbox;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.FileGone;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.binary.DeferredList;
import org.mcdata.engine.wire.binary.FdNetworkNotification;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.FdTermination;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/** Takes what the server says about files, and passes the user's decisions back. */
public final class OfferInbox {
  private static final Set<Class<? extends Signalling>> ABOUT_FILES =
      Set.of(
          FdSignalling.class, FdNetworkNotification.class, DeferredList.class, FdTermination.class);

  private static final Duration LIST_WAIT = Duration.ofSeconds(15);

  private final FileTools tools;
  private final Inbox inbox;
  private final Handover handover;
  private final Map<OfferBook.Key, Invitation> ringing = new HashMap<>();
  private final Map<OfferBook.Key, Download> downloads = new HashMap<>();
  private final Deque<CompletableFuture<List<ReceivedSds>>> listWaiters = new ArrayDeque<>();

  OfferInbox(FileTools tools, Inbox inbox, Handover handover) {
    this.tools = tools;
    this.inbox = inbox;
    this.handover = handover;
    tools.line().add(RequestType.FILE, this::onInvitation);
  }

  /** Reports on a file are like any others, and are not claimed. */
  public static boolean claims(Body body, McDataInfo info) {
    return isDiscovery(info) || ABOUT_FILES.contains(Signalling.kindIn(body));
  }

  private static boolean isDiscovery(McDataInfo info) {
    return info.get(InfoField.REQUEST_TYPE)
        .filter(RequestType.DISCOVERY_RESPONSE::equals)
        .isPresent();
  }

  public void onMessage(Exchange exchange, Body body, McDataInfo info, Session session) {
    if (isDiscovery(info)) {
      info.get(InfoField.CONTROLLER).ifPresent(tools.content()::onDiscovery);
      exchange.respond(SipResponse.OK);
      return;
    }
    Signalling said = Signalling.decode(body.all(MediaTypes.SIGNALLING).get(0));
    if (said instanceof FdSignalling signalling) {
      ReceivedSds offer =
          Inbox.received(
              info,
              signalling.sender(),
              session,
              to -> signalling.toSds(to, signalling.fileMetadata()));
      learn(offer);
      inbox.take(exchange::respond, offer, session);
    } else if (said instanceof FdNetworkNotification notification) {
      onGone(
          exchange::respond,
          new FileGone(
              info.get(InfoField.CALLING_USER).orElse(session.user()),
              notification.messageId(),
              notification.expired()));
    } else if (said instanceof DeferredList list) {
      onList(exchange, list, session);
    } else if (said instanceof FdTermination step) {
      onTermination(exchange, step, info, session);
    }
  }

  /** For a message from the store, which may offer a file whose contents have gone. */
  public void takeStored(Consumer<SipResponse> answer, ReceivedSds message, Session session) {
    Optional<Payload.File> file = message.sds().file();
    file.ifPresent(offered -> learn(message));
    inbox.take(answer, message, session);
    if (file.filter(offered -> offered.url().isEmpty()).isPresent()) {
      onGone(unheard -> {}, new FileGone(message.from(), message.sds().messageId(), false));
    }
  }

  Optional<Invitation> invitation(OfferBook.Key key) {
    return Optional.ofNullable(ringing.get(key));
  }

  boolean track(ReceivedSds offer, Download download) {
    return downloads.putIfAbsent(OfferBook.Key.of(offer), download) == null;
  }

  void untrack(ReceivedSds offer, Download download) {
    downloads.remove(OfferBook.Key.of(offer), download);
  }

  CompletableFuture<Outcome> decide(ReceivedSds offer, Disposition decision) {
    OfferBook.Key key = OfferBook.Key.of(offer);
    tools.book().decisions.put(key, decision);
    if (decision == Disposition.FILE_REJECTED) {
      Optional.ofNullable(downloads.get(key)).ifPresent(Download::cancel);
    }
    invitation(key).ifPresent(invitation -> answerAsDecided(key, invitation));
    // Even unasked, a report takes the offer off the deferred list. The server does not pass it on.
    return tools.reporter().send(offer, decision);
  }

  CompletableFuture<List<ReceivedSds>> requestList(Session session) {
    CompletableFuture<List<ReceivedSds>> list = new CompletableFuture<>();
    LinkFailure none =
        LinkFailure.fault("The server did not list the waiting files: try again shortly.");
    listWaiters.add(list);
    Scheduler.Timer patience =
        tools.loop().after(LIST_WAIT, () -> list.completeExceptionally(none));
    Body request =
        Body.of(
            McDataInfo.EMPTY.with(InfoField.CLIENT_ID, session.clientId()).toPart(),
            new DeferredList.Request().toPart());
    session
        .send(session.request("MESSAGE", Service.FD).with(request))
        .thenAccept(
            answer -> {
              if (!answer.isSuccess()) {
                list.completeExceptionally(none);
              }
            });
    return list.whenComplete(
        (offers, failure) -> {
          patience.cancel();
          listWaiters.removeIf(CompletableFuture::isDone);
        });
  }

  private void onInvitation(Session session, Body body, Supplier<Call> caller) {
    if (!(Signalling.allIn(body).stream().findFirst().orElse(null)
        instanceof FdSignalling signalling)) {
      throw new Refused(Refusal.NOT_A_FILE_REQUEST);
    }
    String described = MsrpMedia.in(body).map(MsrpMedia::fileMetadata).orElse("");
    ReceivedSds offer =
        Inbox.received(
            McDataInfo.in(body),
            signalling.sender(),
            session,
            to -> signalling.toSds(to, described));
    OfferBook.Key key = OfferBook.Key.of(offer);
    invitation(key).ifPresent(Invitation::giveUp);
    Call call = caller.get();
    Invitation invitation =
        new Invitation(tools.engagements(), call, offer, over -> ringing.remove(key, over));
    invitation.engage();
    ringing.put(key, invitation);
    call.progress(SipResponse.of(180));
    learn(offer);
    answerAsDecided(key, invitation);
    inbox.take(
        answer -> {
          if (!answer.isSuccess()) {
            invitation(key).ifPresent(still -> still.refuse(SipResponse.of(486)));
          }
        },
        offer,
        session);
  }

  /** A deferred file is offered again from the content server, which a busy answer leaves open. */
  private void answerAsDecided(OfferBook.Key key, Invitation invitation) {
    if (!downloads.containsKey(key)) {
      tools
          .book()
          .decisions
          .find(key)
          .ifPresent(
              decision ->
                  invitation.refuse(
                      decision == Disposition.FILE_REJECTED
                          ? SipResponse.of(Refusal.DECLINED)
                          : SipResponse.of(486)));
    }
  }

  private void learn(ReceivedSds offer) {
    OfferBook.Key key = OfferBook.Key.of(offer);
    tools.book().note(OfferBook.Handle.of(offer.sds(), offer.replyTarget()));
    tools.book().gone.put(key, false);
    offer
        .sds()
        .file()
        .map(Payload.File::url)
        .filter(url -> !url.isEmpty())
        .ifPresent(url -> tools.book().urls.put(key, url));
    Optional.ofNullable(downloads.get(key)).ifPresent(Download::advance);
  }

  private void onGone(Consumer<SipResponse> answer, FileGone file) {
    OfferBook.Key key = new OfferBook.Key(file.sender(), file.messageId());
    tools.book().gone.put(key, true);
    // A call that is still up has a BYE coming, which says why.
    if (tools.engagements().find(file.messageId()).isEmpty()) {
      Optional.ofNullable(downloads.get(key)).ifPresent(Download::advance);
    }
    handover.give(answer, listener -> listener.fileGone(file), kept -> {});
  }

  private void onList(Exchange exchange, DeferredList list, Session session) {
    List<ReceivedSds> offers =
        list.items().stream()
            .filter(item -> item.offer().sender() != null)
            .map(
                item ->
                    Inbox.received(
                        McDataInfo.EMPTY.with(InfoField.CALLING_GROUP, item.group()),
                        item.offer().sender(),
                        session,
                        to -> item.offer().toSds(to, item.offer().fileMetadata())))
            .toList();
    offers.forEach(this::learn);
    if (listWaiters.isEmpty()) {
      handover.give(exchange::respond, listener -> listener.filesWaiting(offers), kept -> {});
    } else {
      exchange.respond(SipResponse.OK);
      listWaiters.remove().complete(offers);
    }
  }

  private void onTermination(
      Exchange exchange, FdTermination said, McDataInfo info, Session session) {
    if (tools.book().handle(said.messageId()).isEmpty()) {
      Target with =
          info.get(InfoField.CALLING_GROUP)
              .<Target>map(Target.ToGroup::new)
              .orElse(new Target.ToUser(session.user()));
      tools
          .book()
          .note(
              new OfferBook.Handle(
                  said.conversationId(), said.messageId(), with, said.application(), ""));
    }
    exchange.respond(SipResponse.OK);
    tools
        .engagements()
        .notice(said.messageId(), said.step(), Reason.in(exchange.request().headers()).text());
  }
}

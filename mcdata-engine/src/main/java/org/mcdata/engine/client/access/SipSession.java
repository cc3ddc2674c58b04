package org.mcdata.engine.client.access;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.mcdata.engine.client.alias.AliasResolution;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.net.sip.Contact;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.tls.Trust;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.PocSettings;

/** Registration and service authorisation on one flow (TS 24.282 7.2), kept alive. */
final class SipSession implements Session {
  private static final long EXPIRES = 3_600;

  private final Scheduler scheduler;
  private final Account account;
  private final Bearings bearings;
  private final Flow flow;
  private final DigestSender sender;
  private final Consumer<LinkFailure> failed;
  private final Dialog registration;
  private long registerSequence;
  private String entityTag = "";
  private boolean ended;
  private Scheduler.Timer refresh = Scheduler.Timer.NONE;

  SipSession(
      Scheduler scheduler,
      Account account,
      Bearings bearings,
      Flow flow,
      Consumer<LinkFailure> failed) {
    this.scheduler = scheduler;
    this.account = account;
    this.bearings = bearings;
    this.flow = flow;
    this.failed = failed;
    sender = new DigestSender(flow, account);
    registration = Dialog.opening("sip:" + bearings.serviceIdentity().domain(), user(), user());
  }

  CompletableFuture<?> signIn() {
    return register()
        .thenCompose(
            registered ->
                hasControlRoom() ? bearings.tokens().current() : bearings.tokens().checked())
        .thenCompose(this::authorise)
        .thenRun(this::probeLater);
  }

  CompletableFuture<SipResponse> logOff() {
    return send(settings(0).with("SIP-If-Match", entityTag));
  }

  CompletableFuture<SipResponse> unregister() {
    return send(registerRequest(0));
  }

  void end() {
    ended = true;
    refresh.cancel();
    flow.close();
  }

  /** Besides the flow itself, a server may open a connection for a request too large for UDP. */
  boolean isFromServer(Flow other) {
    return other.equals(flow)
        || (other.isConnection()
            && !flow.isConnection()
            && other.remote().getAddress().equals(flow.remote().getAddress()));
  }

  boolean runsOn(Flow other) {
    return other.equals(flow);
  }

  @Override
  public McDataId user() {
    return bearings.user();
  }

  @Override
  public String clientId() {
    return account.clientId();
  }

  @Override
  public boolean hasControlRoom() {
    return bearings.controlRoom();
  }

  @Override
  public String contact() {
    return '<' + flow.localUri(account.name()) + '>';
  }

  @Override
  public SipRequest request(String method, Service service) {
    return newDialog().request(method, 1).with(service.fromClient());
  }

  @Override
  public McDataId serviceIdentity() {
    return bearings.serviceIdentity();
  }

  @Override
  public CompletableFuture<String> token() {
    return bearings.tokens().current().whenCompleteAsync((token, failure) -> {}, scheduler);
  }

  @Override
  public Trust trust() {
    return account.trust();
  }

  @Override
  public Flow flow() {
    return flow;
  }

  /** Our own server takes MSRP where it takes SIP, whatever address it believes that it has. */
  @Override
  public InetSocketAddress addressOf(MsrpMedia.Hop hop) {
    return hasControlRoom()
        ? Session.super.addressOf(hop)
        : InetSocketAddress.createUnresolved(hop.host(), hop.port());
  }

  @Override
  public void send(SipRequest request, Consumer<SipResponse> answered) {
    if (ended) {
      scheduler.execute(() -> answered.accept(SipResponse.NO_ANSWER));
    } else {
      sender.send(
          request,
          response ->
              AliasResolution.repeatOf(request, response)
                  .ifPresentOrElse(
                      repeat -> send(repeat, answered), () -> answered.accept(response)));
    }
  }

  @Override
  public CompletableFuture<SipResponse> send(SipRequest request) {
    CompletableFuture<SipResponse> answer = new CompletableFuture<>();
    send(request, answer::complete);
    return answer;
  }

  @Override
  public CompletableFuture<WebClient.Answer> call(
      BiFunction<WebClient, String, CompletableFuture<WebClient.Answer>> route) {
    return bearings
        .tokens()
        .current()
        .thenCompose(token -> route.apply(bearings.web(), token))
        .thenComposeAsync(
            answer ->
                answer.status() == 401
                    ? bearings
                        .tokens()
                        .checked()
                        .thenCompose(token -> route.apply(bearings.web(), token))
                    : CompletableFuture.completedFuture(answer),
            scheduler)
        .whenCompleteAsync((answer, failure) -> {}, scheduler);
  }

  @Override
  public void fail(LinkFailure cause) {
    failed.accept(cause);
  }

  private CompletableFuture<Void> register() {
    CompletableFuture<SipResponse> answer =
        account.provider() == null
            ? send(registerRequest(EXPIRES))
            : token()
                .thenCompose(
                    token ->
                        send(registerRequest(EXPIRES).with("Authorization", "Bearer " + token)));
    long longest = account.provider() == null ? EXPIRES : 2 * Tokens.AT_PROVIDER.toSeconds();
    return answer.thenAccept(
        response -> {
          if (response.isChallenge() || response.status() == 403) {
            throw LinkFailure.rejected(account.ground());
          }
          require("registration", response);
          long granted =
              Contact.allIn(response.headers()).stream()
                  .filter(bound -> contact().contains(bound.uri()))
                  .findFirst()
                  .map(Contact::expires)
                  .orElse(OptionalLong.empty())
                  .orElse(response.headers().seconds("Expires").orElse(EXPIRES));
          refresh =
              scheduler.after(
                  Duration.ofSeconds(Math.max(1, Math.min(granted, longest) / 2)),
                  this::registerAgain);
        });
  }

  private void registerAgain() {
    register()
        .whenComplete(
            (done, failure) ->
                Optional.ofNullable(failure)
                    .ifPresent(cause -> fail(LinkFailure.of(cause, account.server()))));
  }

  private SipRequest registerRequest(long expires) {
    // Each challenge that is met takes the next number, so leave room for them.
    registerSequence += 10;

    return registration
        .request("REGISTER", registerSequence)
        .with("Contact", contact() + Service.contactParameters(account.services()))
        .with("Expires", expires);
  }

  private CompletableFuture<Void> authorise(String token) {
    McDataInfo info =
        McDataInfo.EMPTY
            .with(InfoField.ACCESS_TOKEN, token.isEmpty() ? null : token)
            .with(InfoField.CLIENT_ID, clientId());
    // Our own server remembers the user's choice of profile. Another vendor's expects an index.
    PocSettings wanted =
        new PocSettings(clientId(), hasControlRoom() ? OptionalInt.empty() : OptionalInt.of(1));
    return send(settings(SipMessage.FOREVER).with(Body.of(info.toPart(), wanted.toPart())))
        .thenAccept(this::authorised);
  }

  private void authorised(SipResponse response) {
    require("service authorisation", response);
    entityTag = response.headers().first("SIP-ETag").orElse("");
  }

  private SipRequest settings(long expires) {
    return request("PUBLISH", Service.BASE).with("Event", "poc-settings").with("Expires", expires);
  }

  private void probeLater() {
    scheduler.after(account.keepAlive(), this::probe);
  }

  /** On UDP nothing else would show that a restarted server has forgotten this device. */
  private void probe() {
    if (ended) {
      return;
    }
    boolean refreshes = !flow.isConnection() && !entityTag.isEmpty();
    Scheduler.Timer deadline =
        scheduler.after(
            account.keepAlive(),
            () -> fail(LinkFailure.lost("The server has stopped answering: check the network.")));
    send(refreshes
            ? settings(SipMessage.FOREVER).with("SIP-If-Match", entityTag)
            : request("OPTIONS", Service.BASE))
        .thenAccept(
            response -> {
              deadline.cancel();
              if (response.isLost()
                  || (refreshes && !response.isSuccess() && !response.isTemporary())) {
                fail(
                    LinkFailure.lost(
                        "The server no longer knows this device: it is signing in again."));
              }
              entityTag = response.headers().first("SIP-ETag").orElse(entityTag);
              probeLater();
            });
  }

  private static void require(String step, SipResponse response) {
    if (!response.isSuccess()) {
      throw LinkFailure.of(step, response);
    }
  }
}

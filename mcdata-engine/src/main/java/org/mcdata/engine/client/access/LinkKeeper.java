package org.mcdata.engine.client.access;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.SipEndpoint;
import org.mcdata.engine.net.sip.SipHandler;
import org.mcdata.engine.net.sip.SipResponse;

/** Signs in, and again with back-off whenever the link ends. Use it only on the client's loop. */
public final class LinkKeeper implements SipHandler {
  private static final Duration FIRST_WAIT = Duration.ofMillis(250);
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);
  private static final Duration SIGN_IN_TIMEOUT = Duration.ofSeconds(30);

  private static final Duration LOOK_AROUND = Duration.ofSeconds(1);

  private final Loop loop;
  private final Account account;
  private final Tokens tokens;
  private final ProfileSource profiles;
  private final List<SessionListener> features;
  private final BiConsumer<Exchange, Session> incoming;
  private final Consumer<Link> changed;
  private @Nullable Attempt attempt;
  private Scheduler.Timer retry = Scheduler.Timer.NONE;
  private int failures;
  private boolean stopped;

  public LinkKeeper(
      Loop loop,
      Account account,
      ProfileSource profiles,
      List<SessionListener> features,
      BiConsumer<Exchange, Session> incoming,
      Consumer<Link> changed) {
    this.loop = loop;
    this.account = account;
    tokens = new Tokens(account, loop);
    this.profiles = profiles;
    this.features = features;
    this.incoming = incoming;
    this.changed = changed;
  }

  public void start() {
    if (account.servers().areSeveral()) {
      account.servers().find().thenRunAsync(this::signIn, loop).thenRun(this::lookAround);
    } else {
      signIn();
    }
  }

  public CompletableFuture<Void> logOff() {
    stopped = true;
    return sipSession()
        .map(SipSession::logOff)
        .orElseGet(() -> CompletableFuture.completedFuture(SipResponse.NO_ANSWER))
        .thenAccept(
            response -> {
              if (!response.isSuccess()) {
                throw LinkFailure.of("log-off", response);
              }
            });
  }

  /** Tells the server that this device is going. */
  public CompletableFuture<?> leave() {
    stopped = true;
    return sipSession()
        .map(SipSession::unregister)
        .orElseGet(() -> CompletableFuture.completedFuture(SipResponse.OK));
  }

  public void stop() {
    stopped = true;
    Optional.ofNullable(attempt).ifPresent(Attempt::end);
  }

  @Override
  public void onRequest(Exchange exchange) {
    Optional<SipSession> addressed =
        sipSession().filter(session -> session.isFromServer(exchange.flow()));
    if (addressed.isEmpty()) {
      exchange.respond(SipResponse.of(403));
    } else if (exchange.request().method().equals("OPTIONS")) {
      exchange.respond(SipResponse.OK);
    } else {
      exchange.flow().trust();
      incoming.accept(exchange, addressed.get());
    }
  }

  @Override
  public void onClosed(Flow flow) {
    sipSession()
        .filter(session -> session.runsOn(flow))
        .ifPresent(
            session ->
                session.fail(
                    LinkFailure.lost(
                        "The connection to the server was closed: check that it is running.")));
  }

  /** Ends the present attempt or session, if there is one. */
  public void fail(LinkFailure cause) {
    Optional.ofNullable(attempt).ifPresent(current -> current.fail(cause));
  }

  private void signIn() {
    retry.cancel();
    if (!stopped && attempt == null) {
      attempt = new Attempt();
      attempt.run();
    }
  }

  private void lookAround() {
    if (!stopped) {
      account.servers().look(loop, this::follow);
      loop.after(LOOK_AROUND, this::lookAround);
    }
  }

  /** Goes to the leader at once, whatever the back-off. */
  private void follow(boolean moved) {
    Attempt left = attempt;
    if (moved && !stopped) {
      tokens.abandonRenewal();
      if (left != null) {
        left.end();
        if (left.up) {
          String news = "The server at " + account.server() + " has taken over: signing in there.";
          changed.accept(LinkFailure.lost(news).asLink(loop.instant()));
        }
      }
    }
    signIn();
  }

  private Optional<SipSession> sipSession() {
    return Optional.ofNullable(attempt).map(current -> current.session);
  }

  /** Doubles, with jitter so that a whole fleet does not come back in step. */
  static Duration backOff(int failures, double jitter) {
    long millis =
        Math.min(LONGEST_WAIT.toMillis(), FIRST_WAIT.toMillis() << Math.min(failures, 10));
    return Duration.ofMillis((long) (millis * (0.5 + jitter / 2)));
  }

  /**
   * One sign-in and the session that it leads to. Once it has ended, its late events are ignored.
   */
  private final class Attempt {
    private final SipEndpoint endpoint = new SipEndpoint(loop, LinkKeeper.this, account.tls());
    private Scheduler.Timer deadline = Scheduler.Timer.NONE;
    private @Nullable SipSession session;
    private boolean up;

    void run() {
      deadline =
          loop.after(
              SIGN_IN_TIMEOUT,
              () ->
                  fail(
                      LinkFailure.lost(
                          "Signing in to "
                              + account.server()
                              + " took too long: check the network.")));
      Bearings.take(
              account, tokens, loop, (web, token) -> whileCurrent(() -> profiles.fetch(web, token)))
          .thenCompose(bearings -> whileCurrent(() -> connect(bearings)))
          .thenCompose(
              opened -> opened.signIn().thenCompose(done -> whileCurrent(() -> establish(opened))))
          .whenCompleteAsync(
              (opened, failure) -> {
                if (failure != null) {
                  fail(LinkFailure.of(failure, account.server()));
                } else if (equals(attempt)) {
                  succeed(opened);
                }
              },
              loop);
    }

    void fail(LinkFailure cause) {
      if (!equals(attempt)) {
        return;
      }
      end();
      Duration wait = backOff(failures++, ThreadLocalRandom.current().nextDouble());
      Link link = cause.asLink(loop.instant().plus(wait));
      stopped |= link instanceof Link.Rejected;
      account
          .servers()
          .doubt(link instanceof Link.Down down && down.cause() == Link.Cause.UNREACHABLE);
      if (account.servers().areSeveral()) {
        tokens.abandonRenewal();
      }
      changed.accept(link);
      retry = loop.after(wait, LinkKeeper.this::signIn);
    }

    void end() {
      attempt = null;
      deadline.cancel();
      features.forEach(SessionListener::down);
      Optional.ofNullable(session).ifPresent(SipSession::end);
      endpoint.close();
    }

    private CompletableFuture<SipSession> connect(Bearings bearings) {
      return (account.udp() && !account.tls().isOn()
              ? endpoint.connectUdp(bearings.sip())
              : endpoint.connectTcp(bearings.sip()))
          .exceptionally(
              failure -> {
                String port =
                    "The server's SIP port "
                        + bearings.sip().getHostString()
                        + ':'
                        + bearings.sip().getPort();
                throw LinkFailure.ofTls(failure, port)
                    .orElseGet(
                        () ->
                            LinkFailure.lost(
                                port + " cannot be reached: check that no firewall blocks it."));
              })
          .thenApply(flow -> session = new SipSession(loop, account, bearings, flow, this::fail));
    }

    private CompletableFuture<SipSession> establish(SipSession opened) {
      return CompletableFuture.allOf(
              features.stream()
                  .map(feature -> feature.establish(opened))
                  .toArray(CompletableFuture<?>[]::new))
          .thenApply(done -> opened);
    }

    private void succeed(SipSession opened) {
      deadline.cancel();
      up = true;
      failures = 0;
      changed.accept(new Link.Up(opened.user(), opened.hasControlRoom()));
      features.forEach(feature -> feature.up(opened));
    }

    private <T> CompletableFuture<T> whileCurrent(Supplier<CompletableFuture<T>> step) {
      return equals(attempt)
          ? step.get()
          : CompletableFuture.failedFuture(new CancellationException());
    }
  }
}

package org.mcdata.engine.net.msrp;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipResponse;

/** One end of an MSRP session. Use it only on its endpoint's loop. */
public final class MsrpSession {
  /** What a message gets that the end of its session cut short. It may go by another route. */
  public static final SipResponse CUT_SHORT = SipResponse.of(480, "the media connection ended");

  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(30);

  /** What a session tells its owner. */
  public interface Listener {
    void connected();

    /** The size is -1 if the sender does not say. Throws {@link Refused} to refuse the message. */
    Incoming receive(String contentType, long size);

    /** It never connected, or has stopped working. The owner still closes it. */
    void broken();
  }

  private final MsrpEndpoint endpoint;
  private final String id;
  private final String path;
  private final Listener listener;
  private final Sender sender;
  private final Receiver receiver;
  private String remotePath = "";
  private @Nullable MsrpConnection connection;
  private Scheduler.Timer deadline = Scheduler.Timer.NONE;
  private boolean expected;
  private boolean broken;
  private boolean closed;

  MsrpSession(MsrpEndpoint endpoint, String id, String path, Listener listener) {
    this.endpoint = endpoint;
    this.id = id;
    this.path = path;
    this.listener = listener;
    sender = new Sender(this, endpoint.scheduler());
    receiver = new Receiver(this, endpoint.scheduler());
  }

  public String path() {
    return path;
  }

  /** Waits for the peer to connect, which it may have done already. */
  public void expect(String peersPath) {
    remotePath = peersPath;
    expected = true;
    if (connection == null) {
      deadline = endpoint.scheduler().after(CONNECT_TIMEOUT, this::broken);
    } else {
      ready();
    }
  }

  /** Connects, and binds the connection with an empty SEND. */
  public void connect(
      String peersPath, InetSocketAddress address, Optional<Fingerprint> announced) {
    expect(peersPath);
    endpoint
        .dial(address, announced)
        .whenComplete(
            (opened, failure) -> {
              if (opened == null) {
                broken();
              } else if (closed || connection != null) {
                opened.remove(this);
              } else {
                bind(opened);
                sender
                    .add(Outgoing.of(SipMessage.NO_CONTENT))
                    .thenAccept(
                        answer -> {
                          if (answer.isSuccess()) {
                            ready();
                          } else {
                            broken();
                          }
                        });
              }
            });
  }

  /** Gives the peer's answer to the last chunk. Fails only if the message's source does. */
  public CompletableFuture<SipResponse> send(Outgoing message) {
    return closed ? CompletableFuture.completedFuture(CUT_SHORT) : sender.add(message);
  }

  /** Whether some of an unfinished message has come within this time. */
  public boolean isReceiving(Duration within) {
    return receiver.isBusy(within);
  }

  public void close() {
    if (!closed) {
      closed = true;
      deadline.cancel();
      endpoint.forget(id);
      Optional.ofNullable(connection).ifPresent(bound -> bound.remove(this));
      receiver.close();
      sender.failAll(CUT_SHORT);
    }
  }

  MsrpConnection.Chunk onSend(MsrpConnection on, Frame.Head head) {
    if (connection == null) {
      // Knowing the session's ID is the proof: it is random, and was told only in signalling.
      bind(on);
      remotePath = expected ? remotePath : head.headers().first("From-Path").orElse("");
      if (expected) {
        endpoint.scheduler().execute(this::ready);
      }
    }
    return on.equals(connection)
        ? receiver.begin(on, head)
        : end -> on.respond(head, SipResponse.of(506));
  }

  void onResponse(Frame.Head head) {
    sender.onResponse(
        head.transaction(), Statuses.read(Integer.parseInt(head.verb()), head.comment()));
  }

  void onReport(Frame.Head head) {
    String[] status = head.headers().first("Status").orElse("").split(" +", 3);
    if (status.length >= 2 && status[1].matches("[3-6]\\d\\d")) {
      sender.onFailureReport(
          head.headers().first("Message-ID").orElse(""),
          Statuses.read(Integer.parseInt(status[1]), status[status.length - 1]));
    }
  }

  void broken() {
    if (!closed && !broken) {
      broken = true;
      listener.broken();
    }
  }

  /** While it can be written to. */
  Optional<MsrpConnection> connection() {
    return Optional.ofNullable(closed || broken || !expected ? null : connection);
  }

  Headers addressing() {
    return Headers.NONE.plus("To-Path", remotePath).plus("From-Path", path);
  }

  Listener listener() {
    return listener;
  }

  private void bind(MsrpConnection to) {
    deadline.cancel();
    connection = to;
    to.add(this);
  }

  private void ready() {
    if (!closed) {
      listener.connected();
      sender.pump();
    }
  }
}

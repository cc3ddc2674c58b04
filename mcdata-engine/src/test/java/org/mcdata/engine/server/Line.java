package org.mcdata.engine.server;

import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.SipHandler;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;

/** A flow into a {@link Room}, seen from the far end. */
public class Line implements Flow {
  /** Every request that the server has sent down this line. */
  public final List<SipRequest> received = new ArrayList<>();

  public final List<Integer> provisionals = new ArrayList<>();

  /** The Call-IDs of the INVITEs that it has cancelled. */
  public final List<String> cancelled = new ArrayList<>();

  protected final Room room;

  private final SipHandler server;
  private final InetSocketAddress address;
  private final boolean connection;
  private final Deque<Consumer<SipResponse>> unanswered = new ArrayDeque<>();
  private Function<SipRequest, SipResponse> answer = request -> SipResponse.OK;
  private Runnable cancelLast = () -> {};
  private boolean closed;

  Line(Room room, InetSocketAddress address, boolean connection) {
    this.room = room;
    this.address = address;
    this.connection = connection;
    server = room.sip();
  }

  /** An answer of null leaves the request open until {@link #answerOpen}. */
  public void answerWith(Function<SipRequest, SipResponse> how) {
    answer = how;
  }

  public void answerOpen(SipResponse response) {
    List<Consumer<SipResponse>> open = List.copyOf(unanswered);
    unanswered.clear();
    open.forEach(answered -> answered.accept(response));
    room.clock().runDue();
  }

  /** The answer, which may still be to come. */
  public CompletableFuture<SipResponse> post(SipRequest request) {
    CompletableFuture<SipResponse> response = new CompletableFuture<>();
    SipRequest sent =
        request.with(
            "Via",
            "SIP/2.0/TCP 127.0.0.1:" + address.getPort() + ";branch=z9hG4bK" + Dialog.newToken());
    String to = sent.headers().required("To");
    Exchange exchange =
        new Sent(sent, this, to.contains(";tag=") ? to : to + ";tag=server", response);
    exchange.guarding(() -> server.onRequest(exchange));
    room.clock().runDue();
    return response;
  }

  public void cancelLastInvite() {
    cancelLast.run();
    room.clock().runDue();
  }

  public boolean isClosed() {
    return closed;
  }

  @Override
  public InetSocketAddress remote() {
    return address;
  }

  @Override
  public boolean isConnection() {
    return connection;
  }

  @Override
  public String localUri(String user) {
    return "sip:" + user + "@127.0.0.1:5060";
  }

  @Override
  public void request(SipRequest request, Consumer<SipResponse> answered) {
    received.add(request);
    SipResponse response = closed ? SipResponse.NO_ANSWER : answer.apply(request);
    if (response == null) {
      unanswered.add(answered);
    } else {
      room.clock().execute(() -> answered.accept(response));
    }
  }

  @Override
  public void cancel(String callId) {
    cancelled.add(callId);
  }

  @Override
  public void trust() {}

  @Override
  public void distrust() {}

  @Override
  public void close() {
    if (connection && !closed) {
      closed = true;
      room.clock().execute(() -> server.onClosed(this));
    }
  }

  /** The far end goes away. */
  public void hangUp() {
    close();
    room.clock().runDue();
    answerOpen(SipResponse.NO_ANSWER);
  }

  private record Sent(
      SipRequest request, Line flow, String taggedTo, CompletableFuture<SipResponse> answer)
      implements Exchange {
    @Override
    public void respond(SipResponse response) {
      answer.complete(response);
    }

    @Override
    public void progress(SipResponse provisional) {
      flow.provisionals.add(provisional.status());
    }

    @Override
    public void onCancel(Runnable task) {
      flow.cancelLast =
          () -> {
            respond(SipResponse.of(487));
            task.run();
          };
    }
  }
}

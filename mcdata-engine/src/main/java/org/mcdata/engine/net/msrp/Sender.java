package org.mcdata.engine.net.msrp;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Part;

/**
 * The sending half of a session. It holds one chunk at a time, and reads the next only when that
 * has left, so a peer that stops reading costs no memory.
 */
final class Sender {
  private static final int CHUNK_BYTES = 64 * 1024;
  static final Duration TIMEOUT = Duration.ofSeconds(30);

  private static final int MAX_UNANSWERED = 16;

  /** A larger chunk must leave its end open, so that it could be interrupted (RFC 4975 7.1.1). */
  private static final int MAX_CLOSED_RANGE = 2_048;

  private final MsrpSession session;
  private final Scheduler scheduler;
  private final Deque<Message> waiting = new ArrayDeque<>();
  private final Map<String, Sent> unanswered = new HashMap<>();
  private Scheduler.Timer timeout = Scheduler.Timer.NONE;
  private boolean busy;

  private static final class Message {
    private final String id = MsrpEndpoint.newId();
    private final Outgoing content;
    private final CompletableFuture<SipResponse> outcome = new CompletableFuture<>();
    private long offset;

    Message(Outgoing content) {
      this.content = content;
    }
  }

  private record Sent(Message message, long upTo, boolean isLast) {}

  Sender(MsrpSession session, Scheduler scheduler) {
    this.session = session;
    this.scheduler = scheduler;
  }

  CompletableFuture<SipResponse> add(Outgoing content) {
    Message message = new Message(content);
    waiting.add(message);
    pump();
    return message.outcome;
  }

  void onResponse(String transaction, SipResponse response) {
    Sent sent = unanswered.remove(transaction);
    if (sent == null) {
      return;
    }
    watch();
    if (response.status() == 481) {
      session.broken();
      return;
    }
    if (response.isSuccess()) {
      sent.message().content.acknowledged().accept(sent.upTo());
    }
    if (sent.isLast() || !response.isSuccess()) {
      sent.message().outcome.complete(response);
    }
    pump();
  }

  void onFailureReport(String messageId, SipResponse response) {
    open()
        .filter(message -> message.id.equals(messageId))
        .toList()
        .forEach(message -> message.outcome.complete(response));
  }

  void failAll(SipResponse response) {
    List<Message> all = open().toList();
    waiting.clear();
    unanswered.clear();
    timeout.cancel();
    all.forEach(message -> message.outcome.complete(response));
  }

  void pump() {
    while (!waiting.isEmpty() && waiting.element().outcome.isDone()) {
      waiting.remove();
    }
    Message next = waiting.peek();
    if (next == null
        || busy
        || unanswered.size() >= MAX_UNANSWERED
        || session.connection().isEmpty()) {
      return;
    }
    busy = true;
    long size = next.content.size();
    int most = (int) (size < 0 ? CHUNK_BYTES : Math.min(CHUNK_BYTES, size - next.offset));
    next.content
        .source()
        .read(next.offset, most)
        .whenComplete(
            (piece, failure) -> {
              if (failure != null || (piece.isEmpty() && most > 0 && size >= 0)) {
                write(next, Bytes.EMPTY, Frame.End.ABORTED);
                next.outcome.completeExceptionally(
                    failure != null
                        ? failure
                        : new UncheckedIOException(new EOFException("it has become shorter")));
              } else {
                boolean isLast = size < 0 ? piece.isEmpty() : next.offset + piece.size() >= size;
                write(next, piece, isLast ? Frame.End.LAST : Frame.End.MORE);
              }
            });
  }

  private void write(Message message, Bytes piece, Frame.End end) {
    MsrpConnection connection = session.connection().orElse(null);
    if (connection == null) {
      return;
    }
    long from = message.offset;
    message.offset += piece.size();
    long size = end == Frame.End.LAST ? message.offset : message.content.size();
    Headers headers =
        session
            .addressing()
            .plus("Message-ID", message.id)
            .plus(
                "Byte-Range",
                (from + 1)
                    + "-"
                    + (piece.size() > MAX_CLOSED_RANGE ? "*" : message.offset)
                    + '/'
                    + (size < 0 ? "*" : size));
    String transaction = MsrpEndpoint.newId();
    unanswered.put(transaction, new Sent(message, message.offset, end == Frame.End.LAST));
    if (unanswered.size() == 1) {
      watch();
    }
    if (end != Frame.End.MORE) {
      waiting.remove(message);
    }
    String type = message.content.type();
    connection.write(
        transaction,
        "SEND",
        headers,
        type.isEmpty() ? null : new Part(type, piece),
        end,
        () -> {
          busy = false;
          pump();
        });
  }

  private Stream<Message> open() {
    return Stream.concat(unanswered.values().stream().map(Sent::message), waiting.stream());
  }

  private void watch() {
    timeout.cancel();
    timeout =
        unanswered.isEmpty() ? Scheduler.Timer.NONE : scheduler.after(TIMEOUT, session::broken);
  }
}

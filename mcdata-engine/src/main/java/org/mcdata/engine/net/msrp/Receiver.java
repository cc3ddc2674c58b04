package org.mcdata.engine.net.msrp;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;

/** The receiving half of a session: it answers each chunk, and reports whole messages. */
final class Receiver {
  /** Past this, the message that has waited longest is given up. */
  static final int MAX_UNFINISHED = 8;

  private static final Pattern RANGE =
      Pattern.compile("([1-9]\\d{0,17})-(?:\\*|\\d{1,18})/(\\*|\\d{1,18})");

  private final MsrpSession session;
  private final Map<String, Reassembly> unfinished = new LinkedHashMap<>(16, 0.75f, true);

  Receiver(MsrpSession session) {
    this.session = session;
  }

  boolean isBusy() {
    return unfinished.values().stream().anyMatch(message -> !message.isRefused());
  }

  MsrpConnection.Chunk begin(MsrpConnection connection, Frame.Head head) {
    Matcher range =
        RANGE.matcher(head.headers().first("Byte-Range").orElse("1-*/*").replace(" ", ""));
    String id = head.headers().first("Message-ID").orElse("");
    Optional<String> type = head.headers().first("Content-Type");
    if (type.isEmpty() && !unfinished.containsKey(id)) {
      // It only binds the connection, or keeps it alive.
      return end -> connection.respond(head, SipResponse.OK);
    }
    if (!range.matches() || id.isEmpty()) {
      return end ->
          connection.respond(
              head, SipResponse.of(400, "a SEND needs a Message-ID and a valid Byte-Range"));
    }
    Reassembly message = unfinished.get(id);
    if (message == null) {
      message =
          open(
              id,
              type.orElseThrow(),
              range.group(2).equals("*") ? -1 : Long.parseLong(range.group(2)));
    }
    return new Arrival(connection, head, id, message, Long.parseLong(range.group(1)) - 1);
  }

  void abortAll() {
    List<Reassembly> all = List.copyOf(unfinished.values());
    unfinished.clear();
    all.forEach(Reassembly::abort);
  }

  private Reassembly open(String id, String type, long size) {
    if (unfinished.size() >= MAX_UNFINISHED) {
      requireNonNull(unfinished.remove(unfinished.keySet().iterator().next())).abort();
    }
    Reassembly message;
    try {
      message = new Reassembly(session.listener().receive(type, size));
    } catch (RuntimeException e) {
      message = Reassembly.refused(Refused.answerTo(e));
    }
    unfinished.put(id, message);
    return message;
  }

  /** One chunk on its way in. */
  private final class Arrival implements MsrpConnection.Chunk {
    private final MsrpConnection connection;
    private final Frame.Head head;
    private final String id;
    private final Reassembly message;
    private long offset;
    private boolean answered;

    Arrival(
        MsrpConnection connection, Frame.Head head, String id, Reassembly message, long offset) {
      this.connection = connection;
      this.head = head;
      this.id = id;
      this.message = message;
      this.offset = offset;
    }

    @Override
    public void data(Bytes piece) {
      connection.countUnwritten(piece.size());
      message.write(offset, piece).thenRun(() -> connection.countUnwritten(-piece.size()));
      offset += piece.size();
      if (message.isRefused()) {
        // A chunk can be a whole file, and its sender should stop now.
        message.endChunk(offset, false).thenAccept(this::answer);
      }
    }

    @Override
    public void end(Frame.End end) {
      if (end == Frame.End.ABORTED) {
        unfinished.remove(id);
        answer(SipResponse.OK);
        message.abort();
        return;
      }
      CompletableFuture<SipResponse> outcome = message.endChunk(offset, end == Frame.End.LAST);
      boolean whole = message.isWhole();
      if (whole || (end == Frame.End.LAST && message.isRefused())) {
        unfinished.remove(id);
      }
      outcome.thenAccept(
          response -> {
            answer(response);
            if (whole
                && response.isSuccess()
                && head.headers().token("Success-Report").equals("yes")) {
              report();
            }
          });
    }

    private void answer(SipResponse response) {
      if (!answered) {
        answered = true;
        connection.respond(head, response);
      }
    }

    private void report() {
      Headers headers =
          session
              .addressing()
              .plus("Message-ID", id)
              .plus("Byte-Range", "1-" + message.size() + '/' + message.size())
              .plus("Status", "000 200 OK");
      connection.write(MsrpEndpoint.newId(), "REPORT", headers, null, Frame.End.LAST, () -> {});
    }
  }
}

package org.mcdata.engine.net.msrp;

import java.time.Duration;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.stream.Sink;
import org.mcdata.engine.support.Recent;

/** The receiving half of a session: it answers each chunk, and reports whole messages. */
final class Receiver {
  static final int MAX_UNFINISHED = 16;

  /** An unfinished message that has been silent this long makes way for a new one. */
  private static final Duration STALE_AFTER = Duration.ofSeconds(30);

  private static final int MAX_REMEMBERED = 256;

  /**
   * A chunk that awaits its answer counts as this much, so that a flood slows its own connection.
   */
  private static final int UNDECIDED_WEIGHT = Sink.MAX_UNWRITTEN / 32;

  private static final Pattern RANGE =
      Pattern.compile("([1-9]\\d{0,17})-(?:\\*|\\d{1,18})/(\\*|\\d{1,18})");

  private final MsrpSession session;
  private final InstantSource clock;
  private final Map<String, Reassembly> unfinished = new LinkedHashMap<>();

  /**
   * What a late chunk of each gets, so that it does not begin a message that can never be whole.
   */
  private final Map<String, SipResponse> settled = new Recent<>(MAX_REMEMBERED);

  private boolean closed;

  Receiver(MsrpSession session, InstantSource clock) {
    this.session = session;
    this.clock = clock;
  }

  boolean isBusy(Duration within) {
    return unfinished.values().stream()
        .anyMatch(message -> !message.isRefused() && !isSilent(message, within));
  }

  MsrpConnection.Chunk begin(MsrpConnection connection, Frame.Head head) {
    Matcher range =
        RANGE.matcher(head.headers().first("Byte-Range").orElse("1-*/*").replace(" ", ""));
    String id = head.headers().first("Message-ID").orElse("");
    Optional<String> type = head.headers().first("Content-Type");
    if (type.isEmpty() && !unfinished.containsKey(id)) {
      // It only binds the connection, or keeps it alive.
      return end -> connection.respond(head, settled.getOrDefault(id, SipResponse.OK));
    }
    if (!range.matches() || id.isEmpty()) {
      return end ->
          connection.respond(
              head, SipResponse.of(400, "a SEND needs a Message-ID and a valid Byte-Range"));
    }
    long offset = Long.parseLong(range.group(1)) - 1;
    SipResponse earlier = settled.get(id);
    if (earlier != null && offset > 0) {
      return end -> connection.respond(head, earlier);
    }
    Reassembly message = unfinished.get(id);
    if (message == null) {
      settled.remove(id);
      message =
          open(
              type.orElseThrow(), range.group(2).equals("*") ? -1 : Long.parseLong(range.group(2)));
      unfinished.put(id, message);
    }
    return new Arrival(connection, head, id, message, offset);
  }

  void close() {
    closed = true;
    List<Reassembly> all = List.copyOf(unfinished.values());
    unfinished.clear();
    all.forEach(Reassembly::abort);
  }

  private Reassembly open(String type, long size) {
    if (unfinished.size() >= MAX_UNFINISHED) {
      Map.copyOf(unfinished)
          .forEach(
              (id, message) -> {
                if (isSilent(message, STALE_AFTER)) {
                  settle(id, SipResponse.of(408));
                  message.abort();
                }
              });
    }
    try {
      Refused.unless(unfinished.size() < MAX_UNFINISHED, Refusal.TOO_LARGE);
      return new Reassembly(session.listener().receive(type, size));
    } catch (RuntimeException e) {
      return Reassembly.refused(Refused.answerTo(e));
    }
  }

  private void settle(String id, SipResponse answer) {
    unfinished.remove(id);
    settled.put(id, answer);
  }

  private boolean isSilent(Reassembly message, Duration time) {
    return !message.lastHeard.plus(time).isAfter(clock.instant());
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
      message.lastHeard = clock.instant();
    }

    @Override
    public void data(Bytes piece) {
      message.lastHeard = clock.instant();
      connection.countUnwritten(piece.size());
      message.write(offset, piece).thenRun(() -> connection.countUnwritten(-piece.size()));
      offset += piece.size();
      // A chunk can be a whole file, and its sender should stop now.
      message.refusal().ifPresent(this::answer);
    }

    @Override
    public void end(Frame.End end) {
      if (end == Frame.End.ABORTED) {
        settle(id, SipResponse.of(413));
        answer(SipResponse.OK);
        message.abort();
        return;
      }
      CompletableFuture<SipResponse> outcome = message.endChunk(offset, end == Frame.End.LAST);
      boolean whole = message.isWhole();
      if (whole || message.isRefused()) {
        settle(id, message.refusal().orElse(SipResponse.OK));
      }
      connection.countUnwritten(UNDECIDED_WEIGHT);
      outcome.thenAccept(
          response -> {
            connection.countUnwritten(-UNDECIDED_WEIGHT);
            answer(response);
            if (whole) {
              settled.replace(id, response);
            }
            if (whole
                && response.isSuccess()
                && head.headers().token("Success-Report").equals("yes")) {
              report();
            }
          });
    }

    private void answer(SipResponse response) {
      // A refusal for the session's end could overtake the BYE, which alone says why it ended.
      if (!answered && (!closed || response.isSuccess())) {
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

package org.mcdata.engine.net.msrp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.ManualScheduler;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Part;

/** One passive session, against octets written by hand from RFC 4975. */
class MsrpTest implements MsrpSession.Listener {
  private static final String TRICKY =
      "a\r\n-------t1x\r\n-------t1$x\r\n\r-------t1$\r\n\0\u00ff\r";

  private final ManualScheduler clock = new ManualScheduler();
  private final MsrpEndpoint endpoint = new MsrpPipes(clock).server();
  private final List<String> messages = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private MsrpSession session;
  private EmbeddedChannel channel;

  MsrpTest() {
    connect();
  }

  @Test
  void decodesTheSameWhereverTheStreamIsCut() {
    for (int cut = 1; cut < send("t1", "m", "1-*/*", TRICKY, '+').length() + 60; cut++) {
      connect();
      String wire =
          send("t1", "m", "1-*/*", TRICKY, '+')
              + send("t2", "m", (TRICKY.length() + 1) + "-*/*", "", '$');
      feed(wire.substring(0, cut));
      feed(wire.substring(cut));

      assertThat(messages).as("cut at %d", cut).containsExactly(TRICKY);
      assertThat(answers()).containsExactly("t1 200", "t2 200");
    }
  }

  @Property(seed = "4975", tries = 200)
  void chunksThatAreShuffledAndOverlapMakeTheSameMessage(@ForAll long seed) {
    connect();
    Random random = new Random(seed);
    String text =
        random
            .ints(1 + random.nextInt(5_000), 0, 256)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    List<String> chunks = new ArrayList<>();
    for (int at = 0, end = 0; end < text.length(); at = end) {
      end = Math.min(text.length(), at + 1 + random.nextInt(900));
      int from = Math.max(0, at - random.nextInt(2) * random.nextInt(20));
      chunks.add(
          send(
              "chunk" + at,
              "m",
              (from + 1) + "-" + end + '/' + text.length(),
              text.substring(from, end),
              end == text.length() ? '$' : '+'));
    }
    Collections.shuffle(chunks, random);

    chunks.forEach(this::feed);

    assertThat(messages).containsExactly(text);
  }

  @Test
  void anAbortedOrOversizedMessageIsNotDeliveredAndTheSessionGoesOn() {
    feed(send("t1", "a", "1-3/9", "abc", '+') + send("t2", "a", "4-6/9", "def", '#'));
    feed(send("t3", "b", "1-3/99999", "abc", '+') + send("t4", "b", "4-6/99999", "def", '+'));
    feed(send("t5", "c", "0-1/1", "x", '$') + send("t6", "d", "1-2/2", "ok", '$'));

    assertThat(answers())
        .containsExactly("t1 200", "t2 200", "t3 413", "t4 413", "t5 400", "t6 200");
    assertThat(messages).containsExactly("ok");
  }

  @Test
  void aChunkThatTheSessionsEndCutsOffIsLeftForTheByeToExplain() {
    String wire = send("t1", "a", "1-200/900", "x".repeat(200), '+');
    feed(wire.substring(0, wire.length() - 100));

    session.close();
    feed(wire.substring(wire.length() - 100));

    assertThat(answers()).isEmpty();
  }

  @Test
  void oneMessageTooManyIsRefusedAndALateChunkBeginsNoNewOne() {
    IntStream.rangeClosed(0, Receiver.MAX_UNFINISHED)
        .forEach(n -> feed(send("a" + n, "m" + n, "1-1/2", "x", '+')));
    IntStream.rangeClosed(0, Receiver.MAX_UNFINISHED)
        .forEach(n -> feed(send("b" + n, "m" + n, "2-2/2", "y", '$')));
    feed(send("again", "m0", "2-2/2", "y", '$'));

    assertThat(messages).hasSize(Receiver.MAX_UNFINISHED);
    assertThat(answers())
        .filteredOn(answer -> !answer.endsWith("200"))
        .containsExactly("a16 413", "b16 413");
    assertThat(session.isReceiving(Duration.ofHours(1))).isFalse();
  }

  @Test
  void aMessageWithOneGapTooManyIsRefused() {
    IntStream.rangeClosed(0, 4_096)
        .forEach(n -> feed(send("a" + n, "m", "%d-%<d/9000".formatted(2 * n + 1), "x", '+')));

    assertThat(answers())
        .filteredOn(answer -> !answer.endsWith("200"))
        .containsExactly("a4096 413");
  }

  @Test
  void reportsAreSentAsTheyAreAskedFor() {
    feed(
        send("t1", "a", "1-1/1\r\nFailure-Report: no", "x", '$')
            + send("t2", "b", "1-1/1\r\nFailure-Report: partial", "x", '$'));
    assertThat(written()).isEmpty();

    feed(send("t3", "c", "1-2/2\r\nSuccess-Report: yes", "xy", '$'));
    assertThat(written())
        .contains(" REPORT\r\n", "Message-ID: c\r\nByte-Range: 1-2/2\r\nStatus: 000 200 OK\r\n");
  }

  @Test
  void anotherSessionOrMethodIsRefusedAndWhatIsNotMsrpEndsTheConnection() {
    feed(
        send("t1", "a", "1-1/1", "x", '$').replace(session.path(), "msrp://h:1/other;tcp")
            + send("t2", "a", "1-1/1", "x", '$').replace("SEND", "PING"));
    assertThat(answers()).containsExactly("t1 481", "t2 501");

    feed(
        send("t3", "a", "1-1/1", "x", '$')
            + "MSRP t4 SEND\r\nX: "
            + "x".repeat(MsrpDecoder.MAX_HEAD_BYTES));

    assertThat(channel.isOpen()).isFalse();
    assertThat(events).contains("broken");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1-0/0",
    "1, 1-1/1",
    "2048, 1-2048/2048",
    "2049, 1-*/2049",
    "65537, 1-*/65537 65537-65537/65537"
  })
  void eachChunkHasItsTrueRangeAndAnIdOfItsOwn(int size, String ranges) {
    feed(send("t1", "a", "1-1/1", "x", '$'));
    written();

    session.send(Outgoing.of(new Part("a/b", Bytes.of(new byte[size]))));
    clock.runDue();

    String wire = written();
    assertThat(found("Byte-Range: (\\S+)", wire)).containsExactly(ranges.split(" "));
    assertThat(found("MSRP (\\S+) SEND", wire)).doesNotHaveDuplicates();
    assertThat(wire).endsWith("$\r\n");
    clock.advance(Sender.TIMEOUT);
    assertThat(events).endsWith("broken");
  }

  @Override
  public void connected() {
    events.add("connected");
  }

  @Override
  public Incoming receive(String contentType, long size) {
    return Incoming.inMemory(
        size,
        10_000,
        octets -> {
          messages.add(new String(octets.toArray(), ISO_8859_1));
          return CompletableFuture.completedFuture(SipResponse.OK);
        });
  }

  @Override
  public void broken() {
    events.add("broken");
  }

  private void connect() {
    Optional.ofNullable(channel).ifPresent(EmbeddedChannel::finishAndReleaseAll);
    messages.clear();
    session = endpoint.open("127.0.0.1", this);
    session.expect("msrp://radio:9/r;tcp");
    channel = new EmbeddedChannel();
    endpoint.accept(channel);
  }

  private String send(String transaction, String message, String range, String data, char flag) {
    return "MSRP %s SEND\r\nTo-Path: %s\r\nFrom-Path: msrp://radio:9/r;tcp\r\nMessage-ID: %s\r\nByte-Range: %s\r\nContent-Type: a/b\r\n\r\n%s\r\n-------%1$s%c\r\n"
        .formatted(transaction, session.path(), message, range, data, flag);
  }

  private void feed(String octets) {
    channel.writeInbound(Unpooled.copiedBuffer(octets, ISO_8859_1));
    clock.runDue();
  }

  private String written() {
    StringBuilder all = new StringBuilder();
    for (ByteBuf piece = channel.readOutbound(); piece != null; piece = channel.readOutbound()) {
      all.append(piece.toString(ISO_8859_1));
      piece.release();
    }
    return all.toString();
  }

  private List<String> answers() {
    return found("MSRP (\\S+ \\d{3})", written());
  }

  private static List<String> found(String pattern, String wire) {
    return Pattern.compile(pattern).matcher(wire).results().map(match -> match.group(1)).toList();
  }
}

package org.mcdata.engine.net.msrp;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.DecoderException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.mcdata.engine.FuzzTarget;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.MalformedException;

/** What a stream says does not depend on how it is cut. */
public class MsrpFuzzTest extends FuzzTarget {
  public static void fuzzerInitialize(String[] corpus) throws IOException {
    new MsrpFuzzTest().sow(corpus[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    new MsrpFuzzTest().take(Bytes.of(input));
  }

  @Override
  protected List<Bytes> seeds() {
    return List.of(
        lines(
            """
            MSRP a1b2 SEND
            To-Path: msrp://192.0.2.1:2855/s;tcp
            Byte-Range: 1-14/*
            Content-Type: text/plain

            -------a1b

            hi
            -------a1b2+
            MSRP c3 200 OK
            From-Path: msrp://192.0.2.7:9/t;tcp
            -------c3$
            """));
  }

  @Override
  protected boolean take(Bytes input) {
    List<Object> said = saidBy(List.of(input));
    assertThat(saidBy(halves(input))).isEqualTo(said);
    return said.contains(Frame.End.LAST);
  }

  /** Each head and end up to a refusal, with the data between them joined. */
  private static List<Object> saidBy(List<Bytes> pieces) {
    EmbeddedChannel channel = new EmbeddedChannel(new MsrpDecoder());
    List<Object> said = new ArrayList<>();
    try {
      pieces.forEach(piece -> channel.writeInbound(Unpooled.wrappedBuffer(piece.toArray())));
    } catch (DecoderException refusal) {
      assertThat(refusal).hasCauseInstanceOf(MalformedException.class);
    }
    StringBuilder data = new StringBuilder();
    for (Object frame : channel.inboundMessages()) {
      if (frame instanceof Frame.Data more) {
        data.append(more.piece().asLatin1());
      } else {
        said.addAll(List.of(data.toString(), frame));
        data.setLength(0);
      }
    }
    channel.close();
    return said;
  }
}

package org.mcdata.engine.wire.binary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.mcdata.engine.FuzzTarget;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.wire.MalformedException;

/** What is read can be written, as the server does to pass it on, and then reads the same. */
public class BinaryFuzzTest extends FuzzTarget {
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
  private static final McDataId ENGINE = McDataId.of("engine", "fire.test");
  private static final Target TO = new Target.ToUser(ENGINE);

  public static void fuzzerInitialize(String[] corpus) throws IOException {
    new BinaryFuzzTest().sow(corpus[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    new BinaryFuzzTest().take(Bytes.of(input));
  }

  @Override
  protected List<Bytes> seeds() {
    UUID id = new UUID(1, 2);
    Payload.File file =
        Payload.File.of("plan.pdf", "application/pdf", 7).at("http://192.0.2.1/files/1", null);
    return List.of(
        new SdsSignalling(NOON, id, id, id, null, DispositionRequest.READ, null, null, null)
            .from(ENGINE)
            .encode(),
        FdSignalling.of(Sds.of(TO, NOON, List.of(file)), file).from(ENGINE).encode(),
        new DispositionNotification(Disposition.READ, NOON, id, id, null, ENGINE).encode(),
        DataPayload.encode(
            List.of(
                new Payload.Text("集合"),
                Payload.EnhancedStatus.of(3),
                new Payload.Location(new Position(-33.86, 151.21)))));
  }

  @Override
  protected boolean take(Bytes input) {
    Optional<DataPayload> data = read(DataPayload::decode, input);
    data.ifPresent(
        read ->
            assertThat(DataPayload.decode(DataPayload.encode(read.payloads())).payloads())
                .isEqualTo(read.payloads()));
    Optional<Signalling> signalling = read(Signalling::decode, input);
    signalling.ifPresent(read -> assertThat(Signalling.decode(read.encode())).isEqualTo(read));
    if (signalling.orElse(null) instanceof FdSignalling offer) {
      read(any -> offer.toSds(TO, offer.fileMetadata()), input);
    }
    return data.isPresent() || signalling.isPresent();
  }

  private static <T> Optional<T> read(Function<Bytes, T> decoder, Bytes input) {
    try {
      return Optional.of(decoder.apply(input));
    } catch (MalformedException refusal) {
      return Optional.empty();
    }
  }
}

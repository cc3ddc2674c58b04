package org.mcdata.engine.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.mcdata.engine.FuzzTarget;
import org.mcdata.engine.model.Bytes;

/** What is read can be passed on unchanged, and a stream's parts do not depend on how it is cut. */
public class MultipartFuzzTest extends FuzzTarget {
  private static final String TYPE = "multipart/mixed;boundary=b";

  public static void fuzzerInitialize(String[] corpus) throws IOException {
    new MultipartFuzzTest().sow(corpus[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    new MultipartFuzzTest().take(Bytes.of(input));
  }

  @Override
  protected List<Bytes> seeds() {
    return List.of(
        lines("preamble\n--b \nContent-Type: a/b;\n c=d\n\none\n--bb\n--b\n\n\n--b--\n"),
        lines("--b\nc: e/f\nContent-Transfer-Encoding: base64\n\naGk=\n--b\nc: g/h\n\n--b--"));
  }

  @Override
  protected boolean take(Bytes input) {
    assertThat(streamed(halves(input))).isEqualTo(streamed(List.of(input)));
    List<Part> parts;
    try {
      parts = Multipart.split(new Part(TYPE, input));
    } catch (MalformedException refusal) {
      return false;
    }
    assertThat(Multipart.split(Multipart.join(parts)))
        .map(Part::content)
        .isEqualTo(parts.stream().map(Part::content).toList());
    return true;
  }

  private static Optional<String> streamed(List<Bytes> pieces) {
    StringBuilder heard = new StringBuilder();
    MultipartStream stream =
        new MultipartStream(
            TYPE,
            new MultipartStream.Listener() {
              @Override
              public void begin(String contentType) {
                heard.append('«').append(contentType).append('|');
              }

              @Override
              public void data(Bytes piece) {
                heard.append(piece.asLatin1());
              }

              @Override
              public void end() {
                heard.append('»');
              }
            });
    try {
      pieces.forEach(stream::feed);
      stream.finish();
      return Optional.of(heard.toString());
    } catch (MalformedException refusal) {
      return Optional.empty();
    }
  }
}

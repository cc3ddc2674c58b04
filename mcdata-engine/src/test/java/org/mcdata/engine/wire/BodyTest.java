package org.mcdata.engine.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Bytes;

class BodyTest {
  private static final String MIXED = "multipart/mixed;boundary=b";
  private static final String LENIENT =
      """
      a preamble
      --b \t
      content-TYPE:
       Application/One; charset=utf-8

      first
      --boundary is only its beginning
      --b
      c: application/two
      Content-Transfer-Encoding: BASE64

      AP8N
      Cg==
      --b

      no headers
      --b--
      an epilogue""";

  @Test
  void everyOctetValueSurvives() {
    byte[] all = new byte[256];
    IntStream.range(0, 256).forEach(value -> all[value] = (byte) value);
    Body body =
        Body.of(
            new Part(MediaTypes.PAYLOAD, Bytes.of(all)),
            new Part(MediaTypes.SIGNALLING, Samples.hex("0d0a 00 0d0a")));

    assertThat(Body.decode(body.encode())).isEqualTo(body);
  }

  @Test
  void aPartThatHoldsAnEarlierBodyWithItsBoundaryStaysOnePart() {
    Part first = new Part("a/b", Bytes.utf8("one"));
    Part earlier = Body.of(first, first).encode();
    Body body = Body.of(first, new Part("c/d", earlier.content()));

    assertThat(Body.decode(body.encode())).isEqualTo(body);
    assertThat(MultipartStream.Wrapping.of(first, "c/d").contentType())
        .isNotEqualTo(earlier.contentType());
  }

  @Test
  void isWrittenAsRfc2046Says() {
    Part whole = Body.of(new Part("a/b", Bytes.utf8("one")), new Part("c/d", Bytes.EMPTY)).encode();
    String boundary = whole.contentType().replace("multipart/mixed;boundary=", "");

    assertThat(boundary).matches("\\w{16,70}");
    assertThat(whole.content().asUtf8().replace(boundary, "B"))
        .isEqualTo(
            "--B\r\nContent-Type: a/b\r\n\r\none\r\n--B\r\nContent-Type: c/d\r\n\r\n\r\n--B--\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {MIXED, "Multipart/Mixed; charset=x; BOUNDARY = \"b\""})
  void readsWhatOtherSendersMayWrite(String type) {
    assertThat(decode(type, LENIENT).parts())
        .containsExactly(
            new Part("application/one", Bytes.utf8("first\r\n--boundary is only its beginning")),
            new Part("application/two", Samples.hex("00 ff 0d 0a")),
            new Part("text/plain", Bytes.utf8("no headers")));
  }

  @Test
  void aSinglePartStandsAlone() {
    Part part = new Part("a/b", Bytes.utf8("one"));

    assertThat(Body.of(part).encode()).isEqualTo(part);
    assertThat(decode("A/B; charset=utf-8", "one")).isEqualTo(Body.of(part));
  }

  @Test
  void aTypeMayRepeatUnlessOnlyOneIsExpected() {
    Body body = decode(MIXED, "--b\nc: a/b\n\n1\n--b\nc: a/b\n\n2\n--b--");

    assertThat(body.all("a/b")).containsExactly(Bytes.utf8("1"), Bytes.utf8("2"));
    assertThat(body.single("c/d")).isEmpty();
    assertThatThrownBy(() -> body.single("a/b")).isInstanceOf(MalformedException.class);
  }

  @Test
  void theNumberOfPartsIsLimited() {
    String part = "--b\n\nx\n";

    assertThat(decode(MIXED, part.repeat(Multipart.MAX_PARTS) + "--b--").parts())
        .hasSize(Multipart.MAX_PARTS);
    assertThatThrownBy(() -> decode(MIXED, part.repeat(Multipart.MAX_PARTS + 1) + "--b--"))
        .hasMessageContaining("more than 1000 parts");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--b\nc: a/b\n\ncut short",
        "--b\nc: a/b\nno blank line\n--b--",
        "--b\nContent-Transfer-Encoding: base64\n\n*\n--b--",
        "--b\nContent-Transfer-Encoding: quoted-printable\n\n=41\n--b--"
      })
  void refusesABrokenBody(String content) {
    assertThatThrownBy(() -> decode(MIXED, content)).isInstanceOf(MalformedException.class);
  }

  @Test
  void refusesATypeWithNoBoundary() {
    assertThatThrownBy(() -> decode("multipart/mixed", LENIENT))
        .isInstanceOf(MalformedException.class)
        .hasMessageContaining("boundary");
  }

  @Property(seed = "2046", tries = 300)
  void whatIsEncodedDecodesToTheSame(@ForAll("bodies") Body body) {
    assertThat(Body.decode(body.encode())).isEqualTo(body);
  }

  @Property(seed = "2046", tries = 5_000)
  void damagedInputIsReadOrRefused(@ForAll("damaged") Bytes input) {
    Samples.isReadOrRefused(() -> Body.decode(new Part(MIXED, input)));
  }

  @Provide
  Arbitrary<Body> bodies() {
    Arbitrary<Bytes> awkward =
        Arbitraries.strings().withChars("\r\n-\0 ").ofMaxLength(8).map(Bytes::utf8);
    return Combinators.combine(
            Arbitraries.of(MediaTypes.INFO, MediaTypes.PAYLOAD),
            Arbitraries.oneOf(Samples.octets(500), awkward))
        .as(Part::new)
        .list()
        .ofMinSize(2)
        .ofMaxSize(20)
        .map(Body::new);
  }

  @Provide
  Arbitrary<Bytes> damaged() {
    return Samples.damaged(withCrLf(LENIENT), withCrLf("--b\n\n\n--b\n\n--b--"));
  }

  private static Body decode(String type, String content) {
    return Body.decode(new Part(type, withCrLf(content)));
  }

  private static Bytes withCrLf(String text) {
    return Bytes.utf8(text.replace("\n", "\r\n"));
  }
}

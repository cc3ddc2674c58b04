package org.mcdata.engine.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.wire.Samples.hex;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.wire.binary.CommunicationRelease;
import org.mcdata.engine.wire.binary.DeferredList;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.FdNetworkNotification;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.FdTermination;
import org.mcdata.engine.wire.binary.ReleaseStep;
import org.mcdata.engine.wire.binary.Signalling;

/** The octets and the texts are worked out from the specifications, not taken from the encoders. */
class FileFormatsTest {
  private static final Instant TIME = Instant.ofEpochSecond(2);
  private static final UUID ONE = new UUID(0, 1);
  private static final UUID TWO = new UUID(0, 2);
  private static final String IDS =
      "00000000000000000000000000000001 00000000000000000000000000000002";
  private static final String OFFER = "02 0000000002" + IDS + "91 a1 78 0002 04 75 79 0001 6d";
  private static final FdSignalling OFFERED =
      new FdSignalling(
          TIME, ONE, TWO, null, null, true, true, List.of(hex("0475")), "m", null, null, null);
  private static final String SDP =
      "v=0\nm=audio 4 RTP/AVP 0\na=sendrecv\nm=message 7 TCP/MSRP *\nb=AS:8\na=sendonly\na=path:msrp://[::1]:7/s;tcp\na=file-selector:name:\"a b\" size:3\n";

  @Test
  void eachMessageHasItsOctets() {
    Map.of(
            OFFERED,
            OFFER,
            new DispositionNotification(Disposition.FILE_DOWNLOADED, TIME, ONE, TWO, null, null),
            "06 03 0000000002" + IDS,
            new FdNetworkNotification(false, TIME, ONE, TWO, null),
            "09 02 0000000002" + IDS,
            new CommunicationRelease(ReleaseStep.INTENT, true),
            "0a 01 b1",
            new CommunicationRelease(ReleaseStep.REFUSED, false),
            "0a 03 c2",
            new DeferredList.Request(),
            "0b",
            new DeferredList(List.of(new DeferredList.Item(OFFERED, null))),
            "0c 01 78 0002 04 75 7b 0000 52 0031" + OFFER,
            new FdTermination(ONE, TWO, ReleaseStep.NOT_TERMINATED, null, ""),
            "0d" + IDS + "02 d2",
            new FdTermination(ONE, TWO, ReleaseStep.GRANTED, null, ""),
            "0d" + IDS + "06 c1",
            new FdTermination(ONE, TWO, ReleaseStep.RELEASE, null, ""),
            "0d" + IDS + "07")
        .forEach(
            (message, octets) -> {
              assertThat(message.encode()).isEqualTo(hex(octets));
              assertThat(Signalling.decode(hex(octets))).isEqualTo(message);
            });
  }

  @Property(seed = "282")
  void damagedInputIsReadOrRefused(@ForAll("damaged") Bytes octets) {
    Samples.isReadOrRefused(() -> Signalling.decode(octets));
    Samples.isReadOrRefused(
        () -> MsrpMedia.in(Body.of(new Part(MediaTypes.SDP, octets))).map(MsrpMedia::toPart));
    FileHash.parse(FileMetadata.read(octets.asUtf8()).hash());
  }

  @Property(seed = "5547")
  void aFilesNameAndCaptionStayTextWhateverTheyHold(
      @ForAll("text") String name, @ForAll("text") String caption) {
    Payload.File file =
        new Payload.File(
            name + " size:1",
            "image/png",
            5_000_000_000L,
            ("name:\"x\" " + caption.replaceAll("\\p{Cntrl}", " ")).strip(),
            false,
            "sha-1:0A:FF",
            "",
            TIME);

    assertThat(FileMetadata.read(FileMetadata.write(file))).isEqualTo(file);
    assertThat(file.safeName()).doesNotContain("/", "\\", "\r", "\"").doesNotStartWith(".");
  }

  @ParameterizedTest
  @CsvSource({
    "../../etc/passwd, passwd",
    "C:\\x\\..\\y.exe, y.exe",
    ".., file",
    "NUL.txt, _NUL.txt",
    ".bashrc, bashrc",
    "-rf, rf",
    "a\u202egnp.exe, a_gnp.exe",
    "'x. ', x"
  })
  void aNameNeverDecidesAPath(String given, String safe) {
    assertThat(Payload.File.of(given, "a/b", 0).safeName()).isEqualTo(safe);
  }

  @Test
  void anAnswerRefusesEveryOtherStreamAndKeepsTheirOrder() {
    MsrpMedia offer =
        MsrpMedia.in(Body.of(new Part(MediaTypes.SDP, Bytes.utf8(SDP)))).orElseThrow();

    assertThat(offer)
        .extracting(MsrpMedia::setup, MsrpMedia::bytesPerSecond, MsrpMedia::nextHop)
        .containsExactly(MsrpMedia.Setup.UNSTATED, 1_000L, new MsrpMedia.Hop("[::1]", 7, "s"));
    assertThat(
            offer
                .answer("msrp://h:5/t;tcp", MsrpMedia.Setup.PASSIVE)
                .toPart()
                .content()
                .asUtf8()
                .lines())
        .containsSubsequence(
            "m=audio 0 RTP/AVP 0",
            "m=message 5 TCP/MSRP *",
            "a=recvonly",
            "a=setup:passive",
            "a=file-selector:name:\"a b\" size:3");
  }

  @Test
  void anUploadIsSplitTheSameWhereverItIsCut() {
    String content = "\r\n--bx\r\n--b x\r\n-";
    String body =
        "ignored\r\n--b \r\nContent-Type: a/one\r\n\r\n"
            + content
            + "\r\n--b\r\n\r\n\r\n--b--\r\nignored";
    for (int cut = 0; cut <= body.length(); cut++) {
      StringBuilder heard = new StringBuilder();
      MultipartStream stream =
          new MultipartStream(
              "multipart/mixed; boundary=b",
              new MultipartStream.Listener() {
                @Override
                public void begin(String contentType) {
                  heard.append(contentType).append('<');
                }

                @Override
                public void data(Bytes piece) {
                  heard.append(piece.asUtf8());
                }

                @Override
                public void end() {
                  heard.append('>');
                }
              });
      stream.feed(Bytes.utf8(body.substring(0, cut)));
      stream.feed(Bytes.utf8(body.substring(cut)));
      stream.finish();

      assertThat(heard).as("cut at %d", cut).hasToString("a/one<" + content + ">text/plain<>");
    }
  }

  @Provide
  Arbitrary<Bytes> damaged() {
    return Samples.damaged(
        hex(OFFER),
        hex("0c 01 7b 0000 52 0031" + OFFER),
        hex("0d" + IDS + "06 c1"),
        hex("0a 03 c2"),
        Bytes.utf8(SDP),
        Bytes.utf8(
            "file-selector:name:\"%41\" hash:sha-1:0A:FF\r\nfile-availability:Thu, 1 Jan 1970 00:00:02 +0000"));
  }

  @Provide
  Arbitrary<String> text() {
    return Samples.text();
  }
}

package org.mcdata.console.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.console.files.Pictures.Thumbnail;
import org.mcdata.engine.model.Payload;

class PicturesTest {
  @TempDir Path folder;

  @Test
  void aPhotographIsReducedAndKeepsItsShape() throws IOException {
    BufferedImage photo = new BufferedImage(2000, 1000, BufferedImage.TYPE_INT_RGB);
    photo.setRGB(0, 0, 0x336699);
    Path file = folder.resolve("photo.png");
    ImageIO.write(photo, "png", file.toFile());

    Thumbnail.Made made = (Thumbnail.Made) Pictures.thumbnail(file);

    assertThat(List.of(made.width(), made.height())).containsExactly(334, 167);
    assertThat(made.pixels().get(0)).isEqualTo(0xFF336699);
  }

  @Test
  void aPhotographTakenSidewaysIsPutUpright() throws IOException {
    BufferedImage whiteOnTheLeft = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 32 * 32).forEach(i -> whiteOnTheLeft.setRGB(i % 32, i / 32, 0xFFFFFF));
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ImageIO.write(whiteOnTheLeft, "jpeg", plain);
    String exif =
        "ffe10022457869660000"
            + "49492a0008000000"
            + "0100"
            + "120103000100000006000000"
            + "00000000";
    String jpeg = HexFormat.of().formatHex(plain.toByteArray()).replaceFirst("ffdb", exif + "ffdb");

    Thumbnail.Made made =
        (Thumbnail.Made)
            Pictures.thumbnail(Files.write(folder.resolve("a.jpg"), HexFormat.of().parseHex(jpeg)));

    assertThat(List.of(made.width(), made.height())).containsExactly(32, 64);
    assertThat(List.of(made.pixels().get(31), made.pixels().get(63 * 32)))
        .containsExactly(0xFFFFFFFF, 0xFF000000);
  }

  @Test
  void aPictureThatClaimsHugeDimensionsIsRefusedFromItsHeader() throws IOException {
    assertThat(claiming(19_000, 19_000))
        .isEqualTo(new Thumbnail.Lacking("Too large for a preview"));
    assertThat(claiming(2_000_000, 1)).isEqualTo(new Thumbnail.Lacking("Too large for a preview"));
    // Within the limits it is decoded, and only then found to lack its pixels.
    assertThat(claiming(5_000, 5_000)).isEqualTo(new Thumbnail.Lacking("No preview"));
  }

  @Test
  void whatIsNoPictureOrIsMissingHasNoPreview() throws IOException {
    assertThat(Pictures.thumbnail(Files.writeString(folder.resolve("a.jpg"), "#!/bin/sh")))
        .isEqualTo(new Thumbnail.Lacking("No preview"));
    assertThat(Pictures.thumbnail(folder.resolve("missing.png")))
        .isEqualTo(new Thumbnail.Lacking("No preview"));
  }

  @Test
  void onlyKindsThatAreKnownToBePassiveOpenWithoutAWarning() {
    assertThat(
            Stream.of(
                    "plan.PDF",
                    "door.jpg",
                    "plan.pdf.exe",
                    "run",
                    "plan.exe.",
                    "a.lnk",
                    "a.html",
                    "a.docm")
                .filter(name -> !FileWords.mayRun(Payload.File.of(name, "image/png", 1))))
        .containsExactly("plan.PDF", "door.jpg");
  }

  /** A PNG of one pixel, with other dimensions in its header. */
  private Thumbnail claiming(int width, int height) throws IOException {
    Path file = folder.resolve("claim.png");
    ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
    ByteBuffer png = ByteBuffer.wrap(Files.readAllBytes(file)).putInt(16, width).putInt(20, height);
    CRC32 check = new CRC32();
    check.update(png.array(), 12, 17);
    return Pictures.thumbnail(Files.write(file, png.putInt(29, (int) check.getValue()).array()));
  }
}

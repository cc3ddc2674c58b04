package org.mcdata.console.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.field.Status;

class PayloadTextTest {
  @Test
  void onlyWebLinksCanBeOpened() {
    List<Payload> links =
        Stream.of(
                "HTTPS://fire.test/plan",
                "file:///plan.exe",
                "javascript:alert(1)",
                "http:plan",
                "not a link")
            .<Payload>map(Payload.Hyperlink::new)
            .toList();

    assertThat(PayloadText.webLinks(links)).containsExactly(URI.create("HTTPS://fire.test/plan"));
  }

  @Test
  void aPreviewNamesEveryKindOnOneLine() {
    assertThat(
            PayloadText.preview(
                PayloadText.all(
                    List.of(
                        new Payload.Text("Here\r\nnow"),
                        new Payload.Location(new Position(-33.5, 151.25)),
                        new Payload.Binary(Bytes.utf8("abc")),
                        Payload.EnhancedStatus.of(2),
                        Payload.EnhancedStatus.of(65_535)),
                    List.of(new Status(2, "On scene", false)))))
        .isEqualTo(
            "Here now 33.5000° S, 151.2500° E Data, 3 bytes Status: On scene Status number 65535");
  }
}

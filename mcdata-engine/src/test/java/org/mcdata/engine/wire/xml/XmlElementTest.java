package org.mcdata.engine.wire.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.Samples;

class XmlElementTest {
  @ParameterizedTest
  @ValueSource(strings = {"<!DOCTYPE a><a/>", "<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>"})
  void refusesADoctype(String xml) {
    assertThatThrownBy(() -> parse(xml))
        .isInstanceOf(MalformedException.class)
        .hasMessageContaining("DOCTYPE");
  }

  /** The file is no DTD, so reading it would give another error. */
  @Test
  void neverReadsAFileThatADoctypeNames(@TempDir Path folder) throws IOException {
    URI file = Files.writeString(folder.resolve("own.dtd"), "not a DTD").toUri();

    for (String doctype : List.of("SYSTEM '%s'", "[<!ENTITY %% e SYSTEM '%s'> %%e;]")) {
      assertThatThrownBy(() -> parse("<!DOCTYPE a " + doctype.formatted(file) + "><a/>"))
          .hasMessage("XML must not have a DOCTYPE");
    }
  }

  @Test
  void theDepthIsLimited() {
    assertThat(parse(nested(XmlElement.MAX_DEPTH)).children()).hasSize(1);
    assertThatThrownBy(() -> parse(nested(XmlElement.MAX_DEPTH + 1)))
        .isInstanceOf(MalformedException.class)
        .hasMessageContaining("32 deep");
  }

  @Test
  void theNumberOfAttributesIsLimited() {
    assertThat(parse(withAttributes(XmlElement.MAX_ATTRIBUTES)).attribute("n1")).isPresent();
    assertThatThrownBy(() -> parse(withAttributes(XmlElement.MAX_ATTRIBUTES + 1)))
        .isInstanceOf(MalformedException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "<a>",
        "<a></b>",
        "<a/><a/>",
        "<a/>text",
        "<b/>",
        "<a>&e;</a>",
        "<a>&#0;</a>",
        "<x:a/>",
        "<?xml version='1.0' encoding='none'?><a/>"
      })
  void refusesWhatIsIllFormedOrAnotherDocument(String xml) {
    assertThatThrownBy(() -> parse(xml)).isInstanceOf(MalformedException.class);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, '\uFEFF'", "UTF-8, '\r\n'", "UTF-16, ''", "ISO-8859-1, ''"})
  void followsTheDeclaredEncoding(String encoding, String before) {
    String xml =
        before
            + "<?xml version='1.0' encoding='"
            + encoding
            + "'?><a> é<![CDATA[<]]><!-- -->&#x21; </a>";

    assertThat(XmlElement.parse(Bytes.of(xml.getBytes(Charset.forName(encoding))), "a").text())
        .isEqualTo("é<!");
  }

  @Test
  void aCharacterThatXmlCannotHoldIsReplaced() {
    assertThat(written("a\0b\uFFFFc").text()).isEqualTo("a\uFFFDb\uFFFDc");
  }

  @Property(seed = "10")
  void textStaysText(@ForAll("text") String text) {
    XmlElement element = written(text);

    assertThat(element.children()).isEmpty();
    assertThat(element.text()).isEqualTo(text.strip());
    assertThat(element.attribute("value")).contains(text.strip());
  }

  @Provide
  Arbitrary<String> text() {
    return Samples.text();
  }

  private static XmlElement written(String text) {
    return XmlElement.parse(
        new XmlWriter().start("a", "value", text).text(text).toPart("a/b").content(), "a");
  }

  private static XmlElement parse(String xml) {
    return XmlElement.parse(Bytes.utf8(xml), "a");
  }

  private static String nested(int depth) {
    return "<a>".repeat(depth) + "</a>".repeat(depth);
  }

  private static String withAttributes(int count) {
    return IntStream.range(0, count)
        .mapToObj(n -> " n" + n + "=''")
        .collect(Collectors.joining("", "<a", "/>"));
  }
}

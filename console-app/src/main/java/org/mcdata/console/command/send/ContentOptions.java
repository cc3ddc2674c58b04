package org.mcdata.console.command.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.options.Converters;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Sds;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What goes into a message. */
final class ContentOptions {
  private static final int MAX_BYTES = Payload.MAX_BYTES;
  private static final int MAX_CAPTION_BYTES = 1_000;

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "TEXT",
      description =
          "The text, in quotes. Put -- before one that begins with a dash. A lone - reads it from standard input, in UTF-8.")
  private String text = "";

  @Option(names = "--link", paramLabel = "URL", description = "Adds a hyperlink. May be repeated.")
  private List<String> links = new ArrayList<>();

  @Option(
      names = "--position",
      paramLabel = "LAT,LON",
      converter = ToPosition.class,
      description = "Adds a position, in degrees north and east.")
  private @Nullable Position position;

  @Option(
      names = "--status",
      paramLabel = "STATUS",
      description = "Adds one of the group's statuses, by its label or its number.")
  private @Nullable String status;

  /** What only the profile can turn into a payload. */
  Optional<String> status() {
    return Optional.ofNullable(status);
  }

  /** The text alone, which may be empty. */
  String caption(InputStream standardInput) throws IOException {
    if (!links.isEmpty() || position != null || status != null) {
      throw wrong(
          "A file goes with a caption only: send --link, --position or --status in a message of its own");
    }
    String caption = words(standardInput).strip();
    if (caption.getBytes(UTF_8).length > MAX_CAPTION_BYTES) {
      throw new Problem(
          "A caption can hold "
              + MAX_CAPTION_BYTES
              + " bytes at most: shorten it, or send the text as a message.");
    }
    return caption;
  }

  List<Payload> payloads(InputStream standardInput) throws IOException {
    String words = words(standardInput);
    List<Payload> payloads = new ArrayList<>();
    if (!words.isBlank()) {
      payloads.add(new Payload.Text(words));
    }
    links.stream()
        .filter(link -> !link.isBlank())
        .map(Payload.Hyperlink::new)
        .forEach(payloads::add);
    if (position != null) {
      payloads.add(new Payload.Location(position));
    }
    if (payloads.isEmpty() && status == null) {
      throw wrong("There is nothing to send: give a TEXT, --link, --position, --status or --file");
    }
    if (payloads.size() + (status == null ? 0 : 1) > Sds.MAX_PAYLOADS
        || payloads.stream().mapToInt(Payload::size).sum() > MAX_BYTES) {
      throw tooLong();
    }
    return payloads;
  }

  private String words(InputStream standardInput) throws IOException {
    if (Stream.concat(Stream.of(text), links.stream()).anyMatch(each -> each.contains("\uFFFD"))) {
      // Java puts that character in place of bytes which the locale cannot decode.
      throw wrong(
          "The text is not in this terminal's encoding and would arrive damaged: give it in UTF-8 on standard input");
    }
    return text.equals("-") ? read(standardInput) : text;
  }

  private String read(InputStream in) throws IOException {
    byte[] octets = in.readNBytes(MAX_BYTES + 1);
    if (octets.length > MAX_BYTES) {
      throw tooLong();
    }
    try {
      return UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(octets))
          .toString()
          .replaceAll("^\\uFEFF|\\r?\\n\\z", "");
    } catch (CharacterCodingException e) {
      throw new Problem("Standard input is not UTF-8 text: convert it first.", e);
    }
  }

  private static Problem tooLong() {
    return new Problem(
        "No message can hold more than "
            + MAX_BYTES
            + " bytes or "
            + Sds.MAX_PAYLOADS
            + " parts: shorten it, or send it as a file with --file.");
  }

  private ParameterException wrong(String cause) {
    return new ParameterException(command.commandLine(), cause);
  }

  static final class ToPosition implements ITypeConverter<Position> {
    @Override
    public Position convert(String value) {
      String[] degrees = value.split(",", 2);
      try {
        return new Position(
            Double.parseDouble(degrees[0]),
            Double.parseDouble(degrees.length == 2 ? degrees[1] : ""));
      } catch (IllegalArgumentException e) {
        throw Converters.notA(value, "degrees north and east like 53.4211,-2.9987");
      }
    }
  }
}

package org.mcdata.engine.wire;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.Payload;

/**
 * The SDP of one MSRP stream (RFC 4975 8, RFC 6135).
 *
 * @param path MSRP URIs separated by spaces, the next hop first
 * @param fileMetadata the attribute lines that describe a file; may be empty
 * @param bytesPerSecond the sender's own limit, or 0
 * @param layout the offer's media lines, all of which an answer repeats; this stream's is empty
 * @param certificate the one that its author presents in TLS, if it says (RFC 8122)
 */
public record MsrpMedia(
    String path,
    Setup setup,
    Direction direction,
    String acceptTypes,
    String fileMetadata,
    long bytesPerSecond,
    List<String> layout,
    Optional<Fingerprint> certificate) {
  private static final String SDS_TYPES =
      MediaTypes.SIGNALLING + ' ' + MediaTypes.PAYLOAD + " multipart/mixed";
  private static final String FILE_TYPES = MediaTypes.SIGNALLING + ' ' + MediaTypes.FILE;

  private static final int MAX_STREAMS = 16;
  private static final int BYTES_PER_KILOBIT = 125;
  private static final Pattern STREAM =
      Pattern.compile("(?i)m=message +0*[1-9]\\d* +TCP/(TLS/)?MSRP\\b.*");
  private static final Pattern FINGERPRINT =
      Pattern.compile("(?i)a=fingerprint:sha-256 +\\p{XDigit}{2}(:\\p{XDigit}{2}){31}");

  /** Which end opens the connection. With no word on it, the offerer does. */
  public enum Setup {
    ACTIVE,
    PASSIVE,
    ACTPASS,
    UNSTATED
  }

  /** As its author sees it. */
  public enum Direction {
    SENDRECV,
    SENDONLY,
    RECVONLY;

    Direction reversed() {
      return this == SENDRECV ? this : this == SENDONLY ? RECVONLY : SENDONLY;
    }
  }

  /** One hop of a path. */
  public record Hop(String host, int port, String session) {
    private static final Pattern FORM =
        Pattern.compile(
            "(?i)msrps?://(?:[^@/]*@)?(\\[[0-9a-f:.]+]|[\\w.-]+)(?::(\\d{1,5}))?(?:/([^;\\s]+))?;\\S+");
    private static final int USUAL_PORT = 2855;

    public static Optional<Hop> first(String path) {
      Matcher parts = FORM.matcher(path.strip().split("\\s+", 2)[0]);
      if (!parts.matches()) {
        return Optional.empty();
      }
      int port = parts.group(2) == null ? USUAL_PORT : Integer.parseInt(parts.group(2));
      return port > 0xFFFF
          ? Optional.empty()
          : Optional.of(new Hop(parts.group(1), port, requireNonNullElse(parts.group(3), "")));
    }
  }

  public MsrpMedia {
    layout = List.copyOf(layout);
  }

  /** For messages. Whoever sends it fills in its own end with {@link #from}. */
  public static MsrpMedia ofMessages(Direction direction) {
    return new MsrpMedia(
        "", Setup.UNSTATED, direction, SDS_TYPES, "", 0, List.of(""), Optional.empty());
  }

  public static MsrpMedia ofFile(Payload.File file, long bytesPerSecond) {
    return new MsrpMedia(
        "",
        Setup.UNSTATED,
        Direction.SENDONLY,
        FILE_TYPES,
        FileMetadata.write(file)
            + "\r\nfile-transfer-id:"
            + UUID.randomUUID().toString().replace("-", ""),
        bytesPerSecond,
        List.of(""),
        Optional.empty());
  }

  public MsrpMedia from(String ownPath, Setup role) {
    return new MsrpMedia(
        ownPath,
        role,
        direction,
        acceptTypes,
        fileMetadata,
        bytesPerSecond,
        layout,
        Optional.empty());
  }

  public MsrpMedia presenting(Optional<Fingerprint> own) {
    return new MsrpMedia(
        path, setup, direction, acceptTypes, fileMetadata, bytesPerSecond, layout, own);
  }

  public boolean usesTls() {
    return path.regionMatches(true, 0, "msrps:", 0, "msrps:".length());
  }

  public MsrpMedia answer(String ownPath, Setup role) {
    boolean ofFile = !fileMetadata.isEmpty() || acceptTypes.contains(MediaTypes.FILE);
    return new MsrpMedia(
        ownPath,
        role,
        direction.reversed(),
        ofFile ? FILE_TYPES : SDS_TYPES,
        fileMetadata,
        0,
        layout,
        Optional.empty());
  }

  public Hop nextHop() {
    return Hop.first(path).orElseThrow();
  }

  public Part toPart() {
    Hop own = nextHop();
    String address =
        own.host().startsWith("[")
            ? "IN IP6 " + own.host().replaceAll("[\\[\\]]", "")
            : "IN IP4 " + own.host();
    StringJoiner sdp = new StringJoiner("\r\n", "", "\r\n");
    sdp.add("v=0")
        .add("o=- " + Integer.toUnsignedLong(path.hashCode()) + " 1 " + address)
        .add("s=-")
        .add("c=" + address)
        .add("t=0 0");
    for (String stream : layout) {
      if (stream.isEmpty()) {
        describe(sdp, own);
      } else {
        sdp.add(stream.replaceFirst(" +\\S+", " 0"));
      }
    }
    return new Part(MediaTypes.SDP, Bytes.utf8(sdp.toString()));
  }

  /** Empty if the body has no SDP, or that has no MSRP stream over TCP with a path. */
  public static Optional<MsrpMedia> in(Body body) {
    List<String> layout = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (String line :
        body.single(MediaTypes.SDP)
            .orElse(Bytes.EMPTY)
            .asUtf8()
            .lines()
            .map(String::strip)
            .toList()) {
      if (line.startsWith("m=")) {
        layout.add(STREAM.matcher(line).matches() && !layout.contains("") ? "" : line);
        if (layout.size() > MAX_STREAMS) {
          throw new MalformedException("the SDP has more than " + MAX_STREAMS + " media lines");
        }
      } else if (layout.isEmpty() || layout.get(layout.size() - 1).isEmpty()) {
        lines.add(line);
      }
    }
    String path = last(lines, "a=path:");
    if (!layout.contains("") || Hop.first(path).isEmpty()) {
      return Optional.empty();
    }
    String setup = last(lines, "a=setup:");
    String kilobits = last(lines, "b=AS:");
    return Optional.of(
        new MsrpMedia(
            path,
            Stream.of(Setup.values())
                .filter(role -> role.name().equalsIgnoreCase(setup))
                .findFirst()
                .orElse(Setup.UNSTATED),
            Stream.of(Direction.values())
                .filter(way -> lines.contains("a=" + lower(way)))
                .findFirst()
                .orElse(Direction.SENDRECV),
            last(lines, "a=accept-types:"),
            lines.stream()
                .filter(line -> line.startsWith("a=file-"))
                .map(line -> line.substring(2))
                .collect(Collectors.joining("\r\n")),
            kilobits.matches("\\d{1,9}") ? Long.parseLong(kilobits) * BYTES_PER_KILOBIT : 0,
            layout,
            lines.stream()
                .filter(FINGERPRINT.asMatchPredicate())
                .reduce((first, second) -> second)
                .map(Fingerprint::parse)));
  }

  private void describe(StringJoiner sdp, Hop own) {
    sdp.add("m=message " + own.port() + (usesTls() ? " TCP/TLS/MSRP *" : " TCP/MSRP *"));
    if (bytesPerSecond > 0) {
      sdp.add("b=AS:" + Math.min(999_999_999, (bytesPerSecond - 1) / BYTES_PER_KILOBIT + 1));
    }
    sdp.add("a=" + lower(direction))
        .add("a=path:" + path)
        .add("a=accept-types:" + acceptTypes)
        .add("a=setup:" + lower(setup));
    certificate.ifPresent(fingerprint -> sdp.add("a=fingerprint:sha-256 " + fingerprint));
    fileMetadata.lines().forEach(line -> sdp.add("a=" + line));
  }

  private static String last(List<String> lines, String prefix) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .reduce((first, second) -> second)
        .map(line -> line.substring(prefix.length()).strip())
        .orElse("");
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}

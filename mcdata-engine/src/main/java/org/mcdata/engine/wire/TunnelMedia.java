package org.mcdata.engine.wire;

import java.util.Optional;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Bytes;

/**
 * The SDP of one end of an IP link (TS 24.582 13).
 *
 * @param host in digits, with brackets for IPv6
 * @param sourcePort from which that end sends
 */
public record TunnelMedia(String host, int port, int sourcePort) {
  private static final Pattern STREAM =
      Pattern.compile("(?im)^m=application +(\\d{1,5}) +udp +MCDATA *$");
  private static final Pattern SOURCE =
      Pattern.compile("(?im)^a=fmtp:MCDATA .*?mcdata-ipconn-s-port *= *(\\d{1,5})\\b");
  private static final Pattern HOST =
      Pattern.compile(
          "(?im)^c=IN +(?:IP4 +(\\d{1,3}(?:\\.\\d{1,3}){3})|IP6 +([0-9a-f:.]{2,45})(?:%\\w+)?) *$");
  private static final int MAX_PORT = 0xFFFF;

  /** Empty unless the body's SDP has such a stream, and no other. */
  public static Optional<TunnelMedia> in(Body body) {
    String sdp = body.single(MediaTypes.SDP).orElse(Bytes.EMPTY).asUtf8();
    Optional<Integer> port = portIn(STREAM, sdp);
    // The stream's own line comes after the session's.
    Optional<String> host =
        HOST.matcher(sdp)
            .results()
            .map(found -> found.group(1) == null ? '[' + found.group(2) + ']' : found.group(1))
            .reduce((first, last) -> last);
    return port.isEmpty()
            || host.isEmpty()
            || sdp.lines().filter(line -> line.startsWith("m=")).count() > 1
        ? Optional.empty()
        : Optional.of(
            new TunnelMedia(host.get(), port.get(), portIn(SOURCE, sdp).orElse(port.get())));
  }

  public Part toPart() {
    String address =
        host.startsWith("[") ? "IN IP6 " + host.replaceAll("[\\[\\]]", "") : "IN IP4 " + host;
    return new Part(
        MediaTypes.SDP,
        Bytes.utf8(
            String.join(
                "\r\n",
                "v=0",
                "o=- " + port + " 1 " + address,
                "s=-",
                "c=" + address,
                "t=0 0",
                "m=application " + port + " udp MCDATA",
                "a=fmtp:MCDATA mcdata-ipconn-s-port=" + sourcePort,
                "")));
  }

  private static Optional<Integer> portIn(Pattern line, String sdp) {
    return line.matcher(sdp)
        .results()
        .findFirst()
        .map(found -> Integer.parseInt(found.group(1)))
        .filter(port -> port > 0 && port <= MAX_PORT);
  }
}

package org.mcdata.console.bench.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/**
 * Input past one limit.
 *
 * @param refusals the statuses that it may get
 */
record Excess(String name, Set<Integer> refusals, IntSupplier attempt) {
  private static final int KB = 1_024;
  private static final String FILLING = "x".repeat(64 * KB);

  private static final String CHUNK = "10000\r\n" + FILLING + "\r\n";

  /** Of the filling: twice the server's heap. */
  private static final int ENDLESS = 8_192;

  /** An optional element that nobody knows: its identifier, its length of 4 KB, and that much. */
  private static final String LARGE_ELEMENT = "\177\020\000" + "x".repeat(4 * KB);

  private static final String NO_BODY = "Content-Length: 0\r\n\r\n";
  private static final String JSON = "Content-Type: application/json\r\n";

  private Excess(String name, int refusal, IntSupplier attempt) {
    this(name, Set.of(refusal), attempt);
  }

  /** Closing on a sender who is still writing can destroy the answer. */
  private static Excess endless(
      String name, int refusal, InetSocketAddress port, String head, String filling) {
    return new Excess(
        name,
        Set.copyOf(List.of(refusal, Wire.CLOSED)),
        () -> Wire.exchange(port, head, filling, ENDLESS));
  }

  private static Excess whole(
      String name, int refusal, InetSocketAddress port, Supplier<String> request) {
    return new Excess(name, refusal, () -> Wire.exchange(port, request.get(), "", 0));
  }

  static List<Excess> ofFraming(ServerProcess server) {
    InetSocketAddress sip = server.sip();
    InetSocketAddress http = server.http();
    String health = Wire.httpHead("GET", "/health");
    String token = Wire.httpHead("POST", "/idms/token");
    return List.of(
        whole(
            "SIP headers over 16 KB",
            400,
            sip,
            () -> Wire.sipHead() + "Subject: " + "x".repeat(16 * KB) + "\r\n" + NO_BODY),
        whole(
            "SIP with 129 headers",
            400,
            sip,
            () -> Wire.sipHead() + "Subject: x\r\n".repeat(122) + NO_BODY),
        whole(
            "SIP body over 256 KB",
            413,
            sip,
            () -> Wire.sipHead() + "Content-Length: " + (256 * KB + 1) + "\r\n\r\n"),
        endless("SIP header without end", 400, sip, Wire.sipHead() + "Subject: ", FILLING),
        endless(
            "SIP body of 512 MB",
            413,
            sip,
            Wire.sipHead() + "Content-Length: 536870912\r\n\r\n",
            FILLING),
        whole(
            "HTTP request line over 4 KB",
            400,
            http,
            () -> Wire.httpHead("GET", "/" + "x".repeat(4 * KB)) + "\r\n"),
        whole(
            "HTTP headers over 16 KB",
            400,
            http,
            () -> health + "Cookie: " + "x".repeat(16 * KB) + "\r\n\r\n"),
        whole(
            "HTTP body over 64 KB",
            413,
            http,
            () -> token + "Content-Length: " + (64 * KB + 1) + "\r\n\r\n"),
        endless("HTTP header without end", 400, http, health + "Cookie: ", FILLING),
        endless(
            "HTTP chunks without end",
            413,
            http,
            token + "Transfer-Encoding: chunked\r\n\r\n",
            CHUNK),
        endless(
            "MSRP header without end",
            Wire.CLOSED,
            server.msrp(),
            "MSRP a786hjs2 SEND\r\nTo-Path: ",
            FILLING));
  }

  static List<Excess> ofBodies(BareDevice device) {
    String attributes =
        IntStream.rangeClosed(0, 64)
            .mapToObj(number -> " a" + number + "=''")
            .collect(Collectors.joining());
    List<Part> padding = Collections.nCopies(1_000, new Part("text/plain", Bytes.utf8("x")));
    return List.of(
        new Excess(
            "Payload over 1,000 bytes by SIP",
            403,
            () -> device.message(1_001, UnaryOperator.identity())),
        new Excess(
            "More than 1,000 parts",
            400,
            () ->
                device.message(
                    1, parts -> Stream.concat(parts.stream(), padding.stream()).toList())),
        new Excess(
            "Signalling part over 4 KB",
            413,
            () ->
                device.message(
                    1, altered(MediaTypes.SIGNALLING, octets -> octets + LARGE_ELEMENT))),
        xml("XML of 33 levels", device, "</mcdatainfo>", "<a>".repeat(32) + "</a>".repeat(32)),
        xml(
            "XML of 30,000 levels",
            device,
            "</mcdatainfo>",
            "<a>".repeat(30_000) + "</a>".repeat(30_000)),
        xml("XML with 65 attributes", device, "</mcdatainfo>", "<a" + attributes + "/>"),
        xml(
            "XML with a DOCTYPE",
            device,
            "<mcdatainfo",
            "<!DOCTYPE mcdatainfo [<!ENTITY a 'b'>]>"));
  }

  static List<Excess> ofCalls(ServerProcess server) {
    InetSocketAddress http = server.http();
    String bearer = "Authorization: Bearer " + server.tokenOf(BenchSite.ADMINISTRATOR) + "\r\n";
    String upload = Wire.httpHead("POST", "/files") + bearer;
    String change =
        Wire.httpHead("POST", "/api/v1/site/changes")
            + bearer
            + JSON
            + "Transfer-Encoding: chunked\r\n\r\n";
    return List.of(
        endless(
            "Upload over 1 GiB",
            413,
            http,
            upload + "Content-Type: application/octet-stream\r\nContent-Length: 2147483648\r\n\r\n",
            FILLING),
        endless(
            "Upload with endless headers in a part",
            400,
            http,
            upload
                + "Content-Type: multipart/mixed;boundary=b\r\nContent-Length: 600000000\r\n\r\n--b\r\nSubject: ",
            FILLING),
        new Excess(
            "Change of the site over 32 MB",
            Set.of(413, 429, Wire.CLOSED),
            () -> Wire.exchange(http, change, CHUNK, ENDLESS)),
        endless(
            "Upload of 17 parts",
            400,
            http,
            upload
                + "Content-Type: multipart/mixed;boundary=b\r\nContent-Length: 600000000\r\n\r\n",
            "--b\r\nContent-Type: application/resource-lists+xml\r\n\r\nx\r\n"));
  }

  private static Excess xml(String name, BareDevice device, String before, String insertion) {
    return new Excess(
        name,
        400,
        () ->
            device.message(
                1, altered(MediaTypes.INFO, xml -> xml.replace(before, insertion + before))));
  }

  private static UnaryOperator<List<Part>> altered(String type, UnaryOperator<String> change) {
    return parts ->
        parts.stream()
            .map(
                part ->
                    part.contentType().startsWith(type)
                        ? new Part(
                            part.contentType(),
                            Bytes.of(
                                change
                                    .apply(new String(part.content().toArray(), ISO_8859_1))
                                    .getBytes(ISO_8859_1)))
                        : part)
            .toList();
  }
}

package org.mcdata.console.bench.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.Rig;
import org.slf4j.LoggerFactory;

/** Bare connections to the run's own server, for what no client would send. */
final class Wire {
  /** In place of a status. */
  static final int CLOSED = 0;

  static final int NO_ANSWER = -1;

  private static final int PATIENCE_MILLIS = 10_000;
  private static final int STATUS_LINE = 12;

  private Wire() {}

  static Socket connect(InetSocketAddress server) {
    try {
      Socket socket = new Socket();
      socket.setSoTimeout(PATIENCE_MILLIS);
      socket.connect(server, PATIENCE_MILLIS);
      return socket;
    } catch (IOException e) {
      throw Shift.failure("The server takes no more connections (" + e.getMessage() + ')');
    }
  }

  /** Gives whether the connection took it. */
  static boolean write(Socket socket, String text) {
    try {
      socket.getOutputStream().write(text.getBytes(ISO_8859_1));
      return true;
    } catch (IOException closed) {
      return false;
    }
  }

  /** Sends the head, and the filling so many times or until it is answered. Gives the status. */
  static int exchange(InetSocketAddress server, String head, String filling, int times) {
    try (Socket socket = connect(server)) {
      Rig.background(
          "bench-writer",
          () -> {
            boolean open = write(socket, head);
            for (int sent = 0; open && sent < times; sent++) {
              open = write(socket, filling);
            }
          });
      String line = new String(socket.getInputStream().readNBytes(STATUS_LINE), ISO_8859_1);
      Matcher status = Pattern.compile("^\\S+ (\\d{3})").matcher(line);
      return status.find()
          ? Integer.parseInt(status.group(1))
          : line.isEmpty() ? CLOSED : NO_ANSWER;
    } catch (java.net.SocketTimeoutException e) {
      return NO_ANSWER;
    } catch (IOException reset) {
      return CLOSED;
    }
  }

  /** The start of a request, up to and without the empty line. */
  static String sipHead() {
    String id = UUID.randomUUID().toString();
    return String.join(
        "\r\n",
        "MESSAGE sip:mcdata@" + BenchSite.DOMAIN + " SIP/2.0",
        "Via: SIP/2.0/TCP 127.0.0.1;branch=z9hG4bK" + id,
        "From: <sip:stranger@" + BenchSite.DOMAIN + ">;tag=1",
        "To: <sip:mcdata@" + BenchSite.DOMAIN + '>',
        "Call-ID: " + id,
        "CSeq: 1 MESSAGE",
        "Max-Forwards: 70",
        "");
  }

  static String httpHead(String method, String path) {
    return method + ' ' + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\n";
  }

  static void close(AutoCloseable socket) {
    try {
      socket.close();
    } catch (Exception e) {
      LoggerFactory.getLogger(Wire.class).debug("A socket did not close", e);
    }
  }
}

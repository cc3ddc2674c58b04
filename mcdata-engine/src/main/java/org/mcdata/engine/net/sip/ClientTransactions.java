package org.mcdata.engine.net.sip;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.net.Scheduler;

/** The requests that await a final response (RFC 3261 17.1.2). */
final class ClientTransactions {
  static final Duration T1 = Duration.ofMillis(500);
  static final Duration T2 = Duration.ofSeconds(4);
  static final Duration TIMEOUT = T1.multipliedBy(64);

  private static final Pattern BRANCH = Pattern.compile("(?i);\\s*branch\\s*=\\s*([^;,\\s]+)");

  private final Scheduler scheduler;
  private final Map<Wire, Map<String, Transaction>> open = new HashMap<>();

  ClientTransactions(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  void start(Wire wire, SipRequest request, Consumer<SipResponse> answered) {
    String branch = "z9hG4bK" + Dialog.newToken();
    Transaction transaction =
        new Transaction(wire, branch, SipWriter.request(request, via(wire, branch)), answered);
    open.computeIfAbsent(wire, key -> new LinkedHashMap<>()).put(branch, transaction);
    transaction.timeout = scheduler.after(TIMEOUT, () -> transaction.finish(SipResponse.NO_ANSWER));
    transaction.send(T1);
  }

  /** How long a request would be on this wire. */
  static int sizeOn(Wire wire, SipRequest request) {
    return SipWriter.request(request, via(wire, "z9hG4bK" + Dialog.newToken())).length;
  }

  /** A response counts only if it comes back the way that its request went. */
  void onResponse(Wire wire, SipResponse response) {
    Matcher branch = BRANCH.matcher(response.headers().first("Via").orElse(""));
    Transaction transaction =
        branch.find() ? open.getOrDefault(wire, Map.of()).get(branch.group(1)) : null;
    if (transaction != null && response.status() >= 200) {
      transaction.finish(response);
    }
  }

  void abandon(Wire wire) {
    List.copyOf(open.getOrDefault(wire, Map.of()).values())
        .forEach(transaction -> transaction.finish(SipResponse.NO_ANSWER));
  }

  private static String via(Wire wire, String branch) {
    return "SIP/2.0/" + wire.sentBy() + ";branch=" + branch + ";rport";
  }

  private final class Transaction {
    private final Wire wire;
    private final String branch;
    private final byte[] octets;
    private final Consumer<SipResponse> answered;
    private Scheduler.Timer timeout = Scheduler.Timer.NONE;
    private Scheduler.Timer repeat = Scheduler.Timer.NONE;

    Transaction(Wire wire, String branch, byte[] octets, Consumer<SipResponse> answered) {
      this.wire = wire;
      this.branch = branch;
      this.octets = octets;
      this.answered = answered;
    }

    void send(Duration interval) {
      if (!wire.isConnection()) {
        Duration doubled = interval.multipliedBy(2);
        repeat = scheduler.after(interval, () -> send(doubled.compareTo(T2) < 0 ? doubled : T2));
      }
      wire.write(octets);
    }

    void finish(SipResponse response) {
      Map<String, Transaction> onWire = open.get(wire);
      if (onWire != null && onWire.remove(branch) != null) {
        if (onWire.isEmpty()) {
          open.remove(wire);
        }
        timeout.cancel();
        repeat.cancel();
        answered.accept(response);
      }
    }
  }
}

package org.mcdata.engine.net.sip;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.Scheduler;

/**
 * The requests that await a final response (RFC 3261 17.1), and the ACK and CANCEL of an INVITE.
 */
final class ClientTransactions {
  static final Duration T1 = Duration.ofMillis(500);
  private static final Duration T2 = Duration.ofSeconds(4);
  static final Duration TIMEOUT = T1.multipliedBy(64);

  /** From one provisional response to the next, as timer C of RFC 3261 16.6. */
  private static final Duration PROCEEDING_TIMEOUT = Duration.ofSeconds(200);

  private static final Pattern BRANCH = Pattern.compile("(?i);\\s*branch\\s*=\\s*([^;,\\s]+)");

  private static final int BRANCH_LENGTH = newBranch().length();

  private final Scheduler scheduler;
  private final Map<Wire, Map<String, Transaction>> open = new HashMap<>();
  private final Map<String, Invite> invites = new HashMap<>();

  /** By their INVITE's branch, for an answer that comes again on UDP. */
  private final Map<String, Ack> acks = new HashMap<>();

  private record Ack(Wire wire, Bytes octets) {}

  ClientTransactions(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  void start(Wire wire, SipRequest request, Consumer<SipResponse> answered) {
    (request.method().equals("INVITE")
            ? new Invite(wire, request, answered)
            : new Transaction(wire, newBranch(), request, answered))
        .start();
  }

  void cancel(String callId) {
    Optional.ofNullable(invites.get(callId)).ifPresent(Invite::cancel);
  }

  /** How long a request would be on this wire. */
  static int sizeOn(Wire wire, SipRequest request) {
    return octets(wire, newBranch(), request).length;
  }

  static Duration next(Duration interval) {
    return Collections.min(List.of(interval.multipliedBy(2), T2));
  }

  /** A response counts only if it comes back the way that its request went. */
  void onResponse(Wire wire, SipResponse response) {
    String key =
        key(
            branchIn(response.headers().first("Via").orElse("")),
            response.headers().first("CSeq").orElse("").endsWith("CANCEL"));
    Transaction transaction = open.getOrDefault(wire, Map.of()).get(key);
    Ack ack = acks.get(key);
    if (transaction != null) {
      transaction.onResponse(response);
    } else if (ack != null && ack.wire().equals(wire) && !response.isProvisional()) {
      wire.write(ack.octets().toArray());
    }
  }

  void abandon(Wire wire) {
    List.copyOf(open.getOrDefault(wire, Map.of()).values())
        .forEach(transaction -> transaction.finish(SipResponse.NO_ANSWER));
  }

  /** A CANCEL has the branch of its INVITE. */
  private static String key(String branch, boolean isCancel) {
    return isCancel ? branch + " CANCEL" : branch;
  }

  /** Most peers give the Via back as it went. */
  private static String branchIn(String via) {
    int from = via.indexOf(";branch=") + ";branch=".length();
    if (from >= ";branch=".length() && via.startsWith(";rport", from + BRANCH_LENGTH)) {
      return via.substring(from, from + BRANCH_LENGTH);
    }
    Matcher branch = BRANCH.matcher(via);
    return branch.find() ? branch.group(1) : "";
  }

  private static String newBranch() {
    return "z9hG4bK" + Dialog.newToken();
  }

  private static byte[] octets(Wire wire, String branch, SipRequest request) {
    return SipWriter.request(request, "SIP/2.0/" + wire.sentBy() + ";branch=" + branch + ";rport");
  }

  private class Transaction {
    final Wire wire;
    final String branch;
    final Consumer<SipResponse> answered;
    private final String key;
    private final byte[] octets;
    private Scheduler.Timer timeout = Scheduler.Timer.NONE;
    private Scheduler.Timer repeat = Scheduler.Timer.NONE;

    Transaction(Wire wire, String branch, SipRequest request, Consumer<SipResponse> answered) {
      this.wire = wire;
      this.branch = branch;
      this.answered = answered;
      key = key(branch, request.method().equals("CANCEL"));
      octets = octets(wire, branch, request);
    }

    void start() {
      open.computeIfAbsent(wire, absent -> new LinkedHashMap<>()).put(key, this);
      giveUpAfter(TIMEOUT, SipResponse.NO_ANSWER);
      send(T1);
    }

    void onResponse(SipResponse response) {
      if (!response.isProvisional()) {
        finish(response);
      }
    }

    void finish(SipResponse response) {
      Map<String, Transaction> onWire = open.get(wire);
      if (onWire != null && onWire.remove(key) != null) {
        if (onWire.isEmpty()) {
          open.remove(wire);
        }
        timeout.cancel();
        repeat.cancel();
        answered.accept(response);
      }
    }

    final void giveUpAfter(Duration wait, SipResponse standIn) {
      timeout.cancel();
      timeout = scheduler.after(wait, () -> finish(standIn));
    }

    final void stopRepeating() {
      repeat.cancel();
    }

    private void send(Duration interval) {
      if (!wire.isConnection()) {
        repeat = scheduler.after(interval, () -> send(next(interval)));
      }
      wire.write(octets);
    }
  }

  private final class Invite extends Transaction {
    private final SipRequest request;
    private final String callId;
    private boolean proceeding;
    private boolean cancelled;

    Invite(Wire wire, SipRequest request, Consumer<SipResponse> answered) {
      super(wire, newBranch(), request, answered);
      this.request = request;
      callId = request.headers().required("Call-ID");
    }

    /**
     * A peer that passes over an INVITE may still take messages, so its silence is no lost link.
     */
    @Override
    void start() {
      invites.put(callId, this);
      super.start();
      giveUpAfter(TIMEOUT, SipResponse.of(408));
    }

    @Override
    void onResponse(SipResponse response) {
      if (!response.isProvisional()) {
        acknowledge(response);
        finish(response);
        return;
      }
      stopRepeating();
      if (!cancelled) {
        giveUpAfter(PROCEEDING_TIMEOUT, SipResponse.of(408));
      } else if (!proceeding) {
        sendCancel();
      }
      proceeding = true;
      answered.accept(response);
    }

    @Override
    void finish(SipResponse response) {
      invites.remove(callId, this);
      super.finish(response);
    }

    void cancel() {
      if (proceeding && !cancelled) {
        sendCancel();
      }
      cancelled = true;
    }

    private void sendCancel() {
      giveUpAfter(TIMEOUT, SipResponse.of(487));
      new Transaction(
              wire, branch, within("CANCEL", request.headers().required("To")), answer -> {})
          .start();
    }

    private void acknowledge(SipResponse response) {
      SipRequest ack =
          response.isSuccess()
              ? Dialog.confirmed(request, response).request("ACK", request.sequence())
              : within(
                  "ACK", response.headers().first("To").orElse(request.headers().required("To")));
      for (String proof : request.headers().all("Proxy-Authorization")) {
        ack = ack.with("Proxy-Authorization", proof);
      }
      byte[] sent = octets(wire, response.isSuccess() ? newBranch() : branch, ack);
      wire.write(sent);
      if (!wire.isConnection()) {
        acks.put(branch, new Ack(wire, Bytes.of(sent)));
        scheduler.after(TIMEOUT, () -> acks.remove(branch));
      }
    }

    private SipRequest within(String method, String to) {
      return new Dialog(
              callId,
              request.headers().required("From"),
              to,
              request.uri(),
              request.headers().all("Route"))
          .request(method, request.sequence());
    }
  }
}

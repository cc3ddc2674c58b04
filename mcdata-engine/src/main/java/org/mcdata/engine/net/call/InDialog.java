package org.mcdata.engine.net.call;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;

/** Sends a dialog's requests. Re-INVITEs go one at a time, and again if they cross the peer's. */
final class InDialog {
  private static final int ATTEMPTS = 4;

  private final Scheduler scheduler;
  private final Peer peer;
  private Dialog dialog;
  private long sequence;
  private CompletableFuture<?> lastInvite = CompletableFuture.completedFuture(true);
  private Scheduler.Timer retry = Scheduler.Timer.NONE;
  private Runnable giveUp = () -> {};
  private boolean ended;

  InDialog(Scheduler scheduler, Peer peer, Dialog dialog) {
    this.scheduler = scheduler;
    this.peer = peer;
    this.dialog = dialog;
  }

  Dialog dialog() {
    return dialog;
  }

  void confirm(SipRequest invite, SipResponse success) {
    dialog = Dialog.confirmed(invite, success);
  }

  SipRequest request(String method) {
    return dialog.request(method, ++sequence);
  }

  CompletableFuture<SipResponse> send(SipRequest request, Consumer<SipResponse> provisional) {
    CompletableFuture<SipResponse> answer = new CompletableFuture<>();
    peer.send(
        request,
        response -> {
          if (response.isProvisional()) {
            provisional.accept(response);
            return;
          }
          // Meeting a challenge takes further numbers.
          String number = response.headers().first("CSeq").orElse("").split("\\s", 2)[0];
          sequence = Math.max(sequence, number.matches("\\d{1,9}") ? Long.parseLong(number) : 0);
          answer.complete(response);
        });
    return answer;
  }

  CompletableFuture<SipResponse> send(String method, Headers headers, Body body) {
    return ended
        ? CompletableFuture.completedFuture(SipResponse.of(481))
        : send(request(method).with(headers).with(body), provisional -> {});
  }

  CompletableFuture<SipResponse> reinvite(Headers headers, Body body) {
    CompletableFuture<SipResponse> answer =
        lastInvite.thenCompose(before -> attempt(headers, body, ATTEMPTS));
    lastInvite = answer;
    return answer;
  }

  void end() {
    ended = true;
    retry.cancel();
    giveUp.run();
  }

  private CompletableFuture<SipResponse> attempt(Headers headers, Body body, int attempts) {
    return send("INVITE", headers, body)
        .thenCompose(
            response -> {
              if (ended
                  || attempts == 1
                  || (response.status() != 491 && response.status() != 500)) {
                return CompletableFuture.completedFuture(response);
              }
              CompletableFuture<Boolean> waited = new CompletableFuture<>();
              giveUp = () -> waited.complete(true);
              retry =
                  scheduler.after(
                      Duration.ofMillis(ThreadLocalRandom.current().nextLong(200, 2_000)), giveUp);
              return waited.thenCompose(done -> attempt(headers, body, attempts - 1));
            });
  }
}

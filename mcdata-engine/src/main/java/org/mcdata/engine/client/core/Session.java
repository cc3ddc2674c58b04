package org.mcdata.engine.client.core;

import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.call.Peer;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.tls.Trust;

/** One sign-in, from its first request until its link ends. Use it only on the client's loop. */
public interface Session extends Peer {
  McDataId user();

  String clientId();

  /** Whether the server has {@code /api/v1}. */
  boolean hasControlRoom();

  McDataId serviceIdentity();

  /** The start of a dialog with the server. */
  default Dialog newDialog() {
    return Dialog.opening(serviceIdentity().uri(), user(), serviceIdentity());
  }

  /** Completes on the loop. */
  CompletableFuture<String> token();

  /** For any further connection to the server. */
  Trust trust();

  /** The Contact header of this device. */
  String contact();

  /** A request to the server's public service identity, with the service's headers. */
  SipRequest request(String method, Service service);

  /** Meets any digest challenge. Completes on the loop, never exceptionally. */
  CompletableFuture<SipResponse> send(SipRequest request);

  /** Calls the HTTP API with this user's token. Completes on the loop. */
  CompletableFuture<WebClient.Answer> call(
      BiFunction<WebClient, String, CompletableFuture<WebClient.Answer>> route);

  /** Gives the link up, so that the client signs in again. Does nothing to a later session. */
  void fail(LinkFailure cause);
}

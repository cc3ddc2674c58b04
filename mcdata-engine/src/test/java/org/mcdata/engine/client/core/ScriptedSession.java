package org.mcdata.engine.client.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.tls.Trust;
import org.mcdata.engine.server.TestSite;

/** A session whose requests the test answers. */
public final class ScriptedSession implements Session {
  public final List<SipRequest> sent = new ArrayList<>();
  public final List<LinkFailure> failures = new ArrayList<>();

  private final Deque<CompletableFuture<SipResponse>> open = new ArrayDeque<>();

  public void answer(SipResponse response) {
    open.remove().complete(response);
  }

  @Override
  public McDataId user() {
    return TestSite.id("engine");
  }

  @Override
  public String clientId() {
    return "client";
  }

  @Override
  public boolean hasControlRoom() {
    return false;
  }

  @Override
  public McDataId serviceIdentity() {
    return McDataId.of("mcdata", "fire.example");
  }

  @Override
  public CompletableFuture<String> token() {
    return CompletableFuture.completedFuture("");
  }

  @Override
  public Flow flow() {
    throw new UnsupportedOperationException("no calls");
  }

  @Override
  public void send(SipRequest request, Consumer<SipResponse> answered) {
    send(request).thenAccept(answered);
  }

  @Override
  public Trust trust() {
    return Trust.SYSTEM;
  }

  @Override
  public String contact() {
    return "<sip:engine@here>";
  }

  @Override
  public SipRequest request(String method, Service service) {
    return SipRequest.of(method, "sip:mcdata@there", user(), user());
  }

  @Override
  public CompletableFuture<SipResponse> send(SipRequest request) {
    sent.add(request);
    open.add(new CompletableFuture<>());
    return open.getLast();
  }

  @Override
  public CompletableFuture<WebClient.Answer> call(
      BiFunction<WebClient, String, CompletableFuture<WebClient.Answer>> route) {
    return CompletableFuture.completedFuture(new WebClient.Answer(404, ""));
  }

  @Override
  public void fail(LinkFailure cause) {
    failures.add(cause);
  }
}

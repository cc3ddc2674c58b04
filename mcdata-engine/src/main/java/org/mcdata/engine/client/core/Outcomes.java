package org.mcdata.engine.client.core;

import static java.util.Objects.requireNonNullElse;

import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.mcdata.engine.client.Attempt;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.api.ApiError;

/** Turns the server's final answers into what the program is told. */
public final class Outcomes {
  public static final Outcome ACCEPTED = new Outcome.Accepted();

  private Outcomes() {}

  public static Attempt ofOneTry(SipResponse response) {
    if (response.isLost()) {
      return new Attempt.Unanswered();
    }
    return response.status() == 503
        ? new Attempt.Busy(response.retryAfter())
        : new Attempt.Decided(response.isSuccess() ? new Outcome.Accepted() : of(response));
  }

  public static Outcome refused(Refusal reason) {
    return new Outcome.Refused(reason, reason.text());
  }

  public static Outcome of(SipResponse response) {
    if (response.isSuccess()) {
      return ACCEPTED;
    }
    Refusal reason = response.refusal();
    return new Outcome.Refused(
        reason,
        reason == Refusal.RELEASED ? Reason.in(response.headers()).text() : response.describe());
  }

  /** Throws {@link LinkFailure} for an answer that may be another the next time. */
  public static Outcome ofHttp(int status, String body) {
    if (status / 100 == 2) {
      return ACCEPTED;
    }
    if (status == 0
        || status == 401
        || status == 408
        || status == 429
        || (status >= 500 && status != Refusal.NO_ROOM.status())) {
      throw LinkFailure.fault(
          "The server could not take that just now (HTTP " + status + "): try again.");
    }
    ApiError error = errorIn(body, status);
    Refusal reason =
        Stream.of(Refusal.values())
            .filter(known -> known.name().equalsIgnoreCase(error.error()))
            .findFirst()
            .orElse(
                status == 403
                    ? Refusal.NOT_PERMITTED
                    : status == 413 ? Refusal.TOO_LARGE : Refusal.OTHER);
    return new Outcome.Refused(reason, error.description());
  }

  /** Once, for a request that is worth nothing late. */
  public static CompletableFuture<Outcome> send(Session session, SipRequest request) {
    return session
        .send(request)
        .thenApply(
            response -> {
              if (response.isLost() || response.status() >= 500) {
                throw LinkFailure.of("request", response);
              }
              return of(response);
            });
  }

  public static CompletableFuture<Outcome> post(Session session, String path, Object document) {
    return session
        .call((web, token) -> web.postJson(path, token, document))
        .thenApply(answer -> ofHttp(answer.status(), answer.body()));
  }

  /** Another vendor's server has its own form. */
  public static ApiError errorIn(String body, int status) {
    try {
      ApiError error = Json.read(body, ApiError.class);
      return new ApiError(
          String.valueOf(error.error()), requireNonNullElse(error.description(), "HTTP " + status));
    } catch (MalformedException e) {
      return new ApiError("", "HTTP " + status);
    }
  }
}

package org.mcdata.engine.client.core;

import java.net.URI;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.UntrustedCertificate;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.tls.Trust;
import org.mcdata.engine.support.Futures;
import org.mcdata.engine.wire.MalformedException;
import org.slf4j.LoggerFactory;

/** Why a sign-in did not succeed, or a link ended. */
public final class LinkFailure extends Problem {
  private static final long serialVersionUID = 1L;

  /** Null if trying again cannot help. */
  private final Link.@Nullable Cause kind;

  private transient @Nullable UntrustedCertificate untrusted;

  private final Link.Ground ground;

  private LinkFailure(Link.Cause kind, String sentence) {
    this(kind, Link.Ground.CREDENTIALS, sentence);
  }

  private LinkFailure(Link.@Nullable Cause kind, Link.Ground ground, String sentence) {
    super(sentence);
    this.kind = kind;
    this.ground = ground;
  }

  public static LinkFailure lost(String sentence) {
    return new LinkFailure(Link.Cause.UNREACHABLE, sentence);
  }

  public static LinkFailure fault(String sentence) {
    return new LinkFailure(Link.Cause.SERVER_FAULT, sentence);
  }

  public static LinkFailure rejected(Link.Ground ground) {
    return new LinkFailure(
        null,
        ground,
        switch (ground) {
          case CREDENTIALS -> "The server did not accept this name and password: check both.";
          case SIGNED_OUT -> "An administrator has signed this device out: sign in again.";
          case DEVICE_DISABLED ->
              "An administrator has disabled this device: ask them to enable it.";
          case PROVIDER ->
              "The sign-in through the organisation has ended, or its user is not known to this server: sign in again.";
        });
  }

  /** The rejection that this refusal amounts to, if it does. */
  public static Optional<LinkFailure> putOut(Refusal refusal) {
    return switch (refusal) {
      case SIGNED_OUT -> Optional.of(rejected(Link.Ground.SIGNED_OUT));
      case DEVICE_DISABLED -> Optional.of(rejected(Link.Ground.DEVICE_DISABLED));
      default -> Optional.empty();
    };
  }

  /** For a step of the sign-in that got this answer. */
  public static LinkFailure of(String step, SipResponse response) {
    if (response.isLost()) {
      return lost("The server did not answer the " + step + ": check the network.");
    }
    if (response.refusal() == Refusal.TOO_MANY_DEVICES) {
      return new LinkFailure(
          Link.Cause.TOO_MANY_DEVICES,
          "This user is signed in on too many devices: sign out of one.");
    }
    return putOut(response.refusal())
        .orElseGet(
            () ->
                fault(
                    "The server refused the "
                        + step
                        + " ("
                        + response.describe()
                        + "): ask its administrator."));
  }

  public static LinkFailure of(Throwable thrown, URI server) {
    Throwable failure = Futures.unwrap(thrown);
    if (failure instanceof LinkFailure known) {
      return known;
    }
    Optional<LinkFailure> ofTls = ofTls(failure, "The server at " + server);
    if (ofTls.isPresent()) {
      return ofTls.get();
    }
    if (failure instanceof MalformedException) {
      return fault("The answer from " + server + " is not an MCData server's: check the address.");
    }
    if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause ->
                cause instanceof UnknownHostException
                    || cause instanceof UnresolvedAddressException)) {
      return lost(
          "The server's host name is not known on this network: check the address " + server + ".");
    }
    LoggerFactory.getLogger(LinkFailure.class).debug("{} was not reached", server, failure);
    return lost(
        "The server at "
            + server
            + " cannot be reached: check the address, and that the server is running.");
  }

  /** Empty unless TLS, or the lack of it, was the cause. {@code peer} begins the sentence. */
  public static Optional<LinkFailure> ofTls(Throwable failure, String peer) {
    Optional<UntrustedCertificate> refused = Trust.refusedIn(failure);
    if (refused.isEmpty()) {
      return TlsWords.mismatch(failure, peer)
          .map(sentence -> new LinkFailure(Link.Cause.TLS_MISMATCH, sentence));
    }
    LinkFailure distrust = fault(TlsWords.distrust(refused.get(), peer));
    distrust.untrusted = refused.get();
    return Optional.of(distrust);
  }

  public Link asLink(Instant nextAttempt) {
    String sentence = String.valueOf(getMessage());
    if (untrusted != null) {
      return new Link.Untrusted(untrusted, sentence);
    }
    return kind == null
        ? new Link.Rejected(ground, sentence)
        : new Link.Down(kind, sentence, nextAttempt);
  }
}

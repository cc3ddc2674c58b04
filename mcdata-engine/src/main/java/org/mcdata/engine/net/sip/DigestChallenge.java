package org.mcdata.engine.net.sip;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A demand for proof (RFC 3261 22.4).
 *
 * @param counted whether it offers {@code qop=auth}, under which each use of the nonce is numbered
 * @param stale the last proof was right, but its nonce was old or used
 */
public record DigestChallenge(
    String realm,
    String nonce,
    DigestAlgorithm algorithm,
    boolean counted,
    boolean stale,
    @Nullable String opaque) {

  /** The strongest challenge in a 401 or 407 that can be met. */
  public static Optional<DigestChallenge> in(SipResponse response) {
    return response.headers().all(headerFor(response.status())).stream()
        .filter(DigestProof::isDigest)
        .flatMap(value -> parse(value).stream())
        .max(Comparator.comparing(DigestChallenge::algorithm));
  }

  public SipResponse addTo(SipResponse response) {
    String value =
        "Digest realm=\"" + realm + "\", nonce=\"" + nonce + "\", algorithm=" + algorithm.token();
    return response.with(
        headerFor(response.status()),
        value + (counted ? ", qop=\"auth\"" : "") + (stale ? ", stale=true" : ""));
  }

  /** The value of an Authorization header for the given use of this nonce, counting from 1. */
  public String answer(SipRequest request, String user, String password, int use) {
    DigestProof unsigned =
        new DigestProof(
            user,
            realm,
            nonce,
            request.uri(),
            algorithm,
            counted ? "%08x".formatted(use) : null,
            counted ? Dialog.newToken() : null,
            "");
    String response =
        unsigned.expected(request.method(), algorithm.verifier(user, realm, password));
    String value =
        "Digest username=%s, realm=%s, nonce=%s, uri=%s, response=%s, algorithm=%s"
            .formatted(
                quote(user),
                quote(realm),
                quote(nonce),
                quote(request.uri()),
                quote(response),
                algorithm.token());
    if (counted) {
      value += ", qop=auth, nc=" + unsigned.count() + ", cnonce=\"" + unsigned.clientNonce() + '"';
    }
    return opaque == null ? value : value + ", opaque=" + quote(opaque);
  }

  private static Optional<DigestChallenge> parse(String value) {
    var header = HeaderGrammar.digest(value);
    if (header.getRealm() == null || header.getNonce() == null) {
      return Optional.empty();
    }
    boolean counted =
        Arrays.asList(requireNonNullElse(header.getQop(), "").split("\\s*,\\s*")).contains("auth");
    boolean stale = "true".equalsIgnoreCase(header.getParameter("stale"));
    return DigestAlgorithm.named(header.getAlgorithm())
        .map(
            algorithm ->
                new DigestChallenge(
                    header.getRealm(),
                    header.getNonce(),
                    algorithm,
                    counted,
                    stale,
                    header.getOpaque()));
  }

  private static String headerFor(int status) {
    return status == 407 ? "Proxy-Authenticate" : "WWW-Authenticate";
  }

  private static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}

package org.mcdata.engine.net.sip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.wire.MalformedException;

/**
 * The answer to a {@link DigestChallenge}.
 *
 * @param count which use of the nonce this is, in hexadecimal; null from a client without qop
 */
public record DigestProof(
    String user,
    String realm,
    String nonce,
    String uri,
    DigestAlgorithm algorithm,
    @Nullable String count,
    @Nullable String clientNonce,
    String response) {

  /** The proofs that a request carries. An IMS client's empty first attempt is not one. */
  public static List<DigestProof> in(SipRequest request) {
    return Stream.of("Authorization", "Proxy-Authorization")
        .flatMap(name -> request.headers().all(name).stream())
        .filter(DigestProof::isDigest)
        .flatMap(value -> parse(value).stream())
        .toList();
  }

  public boolean matches(String method, String verifier) {
    return MessageDigest.isEqual(
        expected(method, verifier).getBytes(UTF_8),
        response.toLowerCase(Locale.ROOT).getBytes(UTF_8));
  }

  public long use() {
    return count == null ? 1 : Long.parseLong(count, 16);
  }

  String expected(String method, String verifier) {
    String target = algorithm.hash(method, uri);
    return count == null || clientNonce == null
        ? algorithm.hash(verifier, nonce, target)
        : algorithm.hash(verifier, nonce, count, clientNonce, "auth", target);
  }

  static boolean isDigest(String value) {
    return value.regionMatches(true, 0, "Digest", 0, "Digest".length());
  }

  private static Optional<DigestProof> parse(String value) {
    var header = HeaderGrammar.digest(value);
    Function<String, String> field = name -> requireNonNullElse(header.getParameter(name), "");
    if (field.apply("nonce").isEmpty() || field.apply("response").isEmpty()) {
      return Optional.empty();
    }
    boolean counted = !field.apply("qop").isEmpty();
    if (counted && !field.apply("nc").matches("\\p{XDigit}{1,8}")) {
      throw new MalformedException("the digest's nonce count is not 8 hexadecimal digits");
    }
    return DigestAlgorithm.named(header.getAlgorithm())
        .map(
            algorithm ->
                new DigestProof(
                    field.apply("username"),
                    field.apply("realm"),
                    field.apply("nonce"),
                    field.apply("uri"),
                    algorithm,
                    counted ? field.apply("nc") : null,
                    counted ? field.apply("cnonce") : null,
                    field.apply("response")));
  }
}

package org.mcdata.engine.wire;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Bytes;

/** A file's digest, in the form of RFC 5547: {@code sha-1:72:24:…}. */
public record FileHash(String algorithm, Bytes digest) {
  /** The one that RFC 5547 requires. It guards against damage, and not against forgery. */
  public static final String USUAL = "SHA-1";

  private static final Pattern FORM =
      Pattern.compile("(?i)(md5|sha-(?:1|256|384|512)):((?:[0-9A-F]{2}:?)++)");

  private static final Pattern REPR_DIGEST = Pattern.compile("\\bsha=:([A-Za-z0-9+/]{27}=):");

  /** Empty if there is none, or it is of a kind that cannot be checked. */
  public static Optional<FileHash> parse(String text) {
    Matcher parts = FORM.matcher(text);
    return parts.matches()
        ? Optional.of(
            new FileHash(
                parts.group(1).toUpperCase(Locale.ROOT),
                Bytes.of(HexFormat.of().parseHex(parts.group(2).replace(":", "")))))
        : Optional.empty();
  }

  /** From the header of RFC 9530, which calls SHA-1 just "sha". */
  public static Optional<FileHash> ofReprDigest(String header) {
    Matcher found = REPR_DIGEST.matcher(header);
    return found.find()
        ? Optional.of(new FileHash(USUAL, Bytes.of(Base64.getDecoder().decode(found.group(1)))))
        : Optional.empty();
  }

  public String asReprDigest() {
    return "sha=:" + Base64.getEncoder().encodeToString(digest.toArray()) + ':';
  }

  public boolean contradicts(FileHash other) {
    return algorithm.equals(other.algorithm) && !digest.equals(other.digest);
  }

  @Override
  public String toString() {
    return algorithm.toLowerCase(Locale.ROOT)
        + ':'
        + HexFormat.ofDelimiter(":").withUpperCase().formatHex(digest.toArray());
  }
}

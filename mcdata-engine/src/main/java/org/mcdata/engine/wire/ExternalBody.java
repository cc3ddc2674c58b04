package org.mcdata.engine.wire;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The content type that names a file by its URL in place of holding it (RFC 2017). */
public final class ExternalBody {
  private static final String TYPE = "message/external-body";
  private static final Pattern URL =
      Pattern.compile("(?i);\\s*url\\s*=\\s*(?:\"([^\"]*)\"|([^\\s;\"]+))");

  private ExternalBody() {}

  public static String naming(URI url) {
    return TYPE + "; access-type=URL; URL=\"" + url.toASCIIString() + '"';
  }

  /** Empty for any other type. */
  public static Optional<String> urlIn(String contentType) {
    if (!MediaTypes.essence(contentType).equals(TYPE)) {
      return Optional.empty();
    }
    Matcher url = URL.matcher(contentType);
    if (!url.find()) {
      throw new MalformedException("the external body names no URL");
    }
    return Optional.of(requireNonNullElse(url.group(1), url.group(2)).replaceAll("\\s", ""));
  }
}

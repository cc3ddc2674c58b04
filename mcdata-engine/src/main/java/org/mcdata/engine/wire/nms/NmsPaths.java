package org.mcdata.engine.wire.nms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.model.McDataId;

/** Where an account and its parts are. */
public final class NmsPaths {
  public static final String ACCOUNT = "/nms/v1/mcdata/{account}";

  private static final Pattern FILE =
      Pattern.compile("(?i)(?:https?://[^/?#]+)?/nms/v1/mcdata/([^/?#]+)/objects/([^/?#]+)/file");

  /** An object, as a URL names it. */
  public record Reference(McDataId account, String object) {}

  private NmsPaths() {}

  public static String account(McDataId account) {
    return ACCOUNT.replace("{account}", segment(account.uri()));
  }

  public static String object(McDataId account, String object) {
    return account(account) + "/objects/" + segment(object);
  }

  public static String file(McDataId account, String object) {
    return object(account, object) + "/file";
  }

  /** Goes by the path alone, since nothing is ever fetched from the host that it names. */
  public static Optional<Reference> fileIn(String url) {
    Matcher parts = FILE.matcher(url);
    try {
      return parts.matches()
          ? Optional.of(
              new Reference(
                  new McDataId(URLDecoder.decode(parts.group(1).replace("+", "%2B"), UTF_8)),
                  parts.group(2)))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  public static String segment(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}

package org.mcdata.engine.model;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The identity of a user or a group: a SIP URI such as {@code sip:medic7@fire.example}.
 *
 * <p>The scheme and the host are folded to lower case and URI parameters are dropped, so equal
 * identities are equal records. The user part keeps its case (RFC 3261 19.1.4).
 */
public record McDataId(String uri) implements Comparable<McDataId> {
  public static final int MAX_LENGTH = 255;

  private static final Pattern FORM =
      Pattern.compile(
          "((?i:sips?)):([\\p{L}\\p{M}\\p{N}_.!~*'()&=+$%-]+)@([A-Za-z0-9.:\\[\\]-]+)(?:[;?]\\S*)?");

  public McDataId {
    if (uri.length() > MAX_LENGTH || !isPlain(uri)) {
      Matcher parts = FORM.matcher(uri);
      if (uri.length() > MAX_LENGTH || !parts.matches()) {
        throw new IllegalArgumentException("an MCData ID looks like sip:name@domain");
      }
      uri = lower(parts.group(1)) + ':' + parts.group(2) + '@' + lower(parts.group(3));
    }
  }

  public static McDataId of(String name, String domain) {
    return new McDataId("sip:" + name + '@' + domain);
  }

  /** The part before the {@code @}: what to show when no display name is known. */
  public String name() {
    return uri.substring(uri.indexOf(':') + 1, uri.indexOf('@'));
  }

  public String domain() {
    return uri.substring(uri.indexOf('@') + 1);
  }

  @Override
  public int compareTo(McDataId other) {
    return uri.compareTo(other.uri);
  }

  @Override
  public String toString() {
    return uri;
  }

  /** The usual form, which has nothing to fold or drop. Several are read for every message. */
  private static boolean isPlain(String uri) {
    int at = uri.indexOf('@');
    boolean plain = uri.startsWith("sip:") && at > "sip:".length() && at < uri.length() - 1;
    for (int i = "sip:".length(); plain && i < uri.length(); i++) {
      char c = uri.charAt(i);
      plain = i == at || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '.' || c == '-';
    }
    return plain;
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}

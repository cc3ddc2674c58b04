package org.mcdata.engine.net.sip;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One Contact of a message.
 *
 * @param uri {@code *} for the wildcard
 * @param services those that its feature tags name
 */
public record Contact(String uri, OptionalLong expires, Set<Service> services) {
  private static final Pattern EXPIRES = Pattern.compile("(?i);\\s*expires\\s*=\\s*(\\d+)");

  /** Up to the next comma that is outside quotes and angle brackets. */
  private static final Pattern ONE = Pattern.compile("(?:\"[^\"]*+\"|<[^>]*+>|[^,\"<]++)++");

  public static List<Contact> allIn(Headers headers) {
    return headers.all("Contact").stream()
        .flatMap(value -> ONE.matcher(value.replace("\\\"", "")).results())
        .map(one -> parse(one.group().strip()))
        .toList();
  }

  static Optional<Contact> in(Headers headers) {
    return allIn(headers).stream().findFirst();
  }

  private static Contact parse(String value) {
    // jain-sip refuses an expiry above 2^31 - 1, so it never sees one.
    Matcher expires = EXPIRES.matcher(value);
    OptionalLong seconds =
        expires.find()
            ? OptionalLong.of(Headers.parseSeconds(expires.group(1), "expires"))
            : OptionalLong.empty();
    var parsed = HeaderGrammar.contact(expires.replaceAll(""));
    if (parsed.getWildCardFlag()) {
      return new Contact("*", seconds, Set.of());
    }
    return new Contact(parsed.getAddress().getURI().toString(), seconds, Service.namedIn(value));
  }
}

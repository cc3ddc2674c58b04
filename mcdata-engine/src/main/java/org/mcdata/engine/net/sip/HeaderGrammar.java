package org.mcdata.engine.net.sip;

import static java.util.Objects.requireNonNullElse;

import gov.nist.javax.sip.header.AuthenticationHeader;
import gov.nist.javax.sip.header.ContactList;
import gov.nist.javax.sip.header.From;
import gov.nist.javax.sip.header.SIPHeader;
import gov.nist.javax.sip.header.Via;
import gov.nist.javax.sip.header.ViaList;
import gov.nist.javax.sip.parser.AuthorizationParser;
import gov.nist.javax.sip.parser.ContactParser;
import gov.nist.javax.sip.parser.FromParser;
import gov.nist.javax.sip.parser.HeaderParser;
import gov.nist.javax.sip.parser.ViaParser;
import java.text.ParseException;
import java.util.Optional;
import java.util.function.Function;
import org.mcdata.engine.wire.MalformedException;

/**
 * jain-sip's parsers for the headers that have structure. They run per header and on demand,
 * because its parser for whole messages drops or loses values that MCData relies on.
 */
final class HeaderGrammar {
  /** What a From or a To says. */
  record Address(String uri, Optional<String> tag) {}

  private HeaderGrammar() {}

  static void checkVia(Headers headers) {
    if (!PlainHeaders.isVia(headers.required("Via"))) {
      topVia(headers);
    }
  }

  static Via topVia(Headers headers) {
    String value = headers.required("Via");
    return parse("Via", new ViaParser("Via: " + value + '\n'), via -> ((ViaList) via).get(0));
  }

  /** From and To have the same grammar. */
  static Address address(Headers headers, String name) {
    String value = headers.required(name);
    return PlainHeaders.address(value).orElseGet(() -> parseAddress(name, value));
  }

  private static Address parseAddress(String name, String value) {
    From from = parse(name, new FromParser("From: " + value + '\n'), From.class::cast);
    return new Address(
        from.getAddress().getURI().toString(),
        from.hasTag() ? Optional.of(requireNonNullElse(from.getTag(), "")) : Optional.empty());
  }

  static gov.nist.javax.sip.header.Contact contact(String value) {
    return parse(
        "Contact",
        new ContactParser("Contact: " + value + '\n'),
        list -> ((ContactList) list).get(0));
  }

  /** Challenges and credentials have the same grammar. */
  static AuthenticationHeader digest(String value) {
    return parse(
        "digest",
        new AuthorizationParser("Authorization: " + value + '\n'),
        AuthenticationHeader.class::cast);
  }

  private static <T> T parse(String name, HeaderParser parser, Function<SIPHeader, T> narrow) {
    try {
      return narrow.apply(parser.parse());
    } catch (ParseException | RuntimeException | StackOverflowError e) {
      // jain-sip fails in all three ways on bad input.
      throw new MalformedException("the " + name + " header is malformed", e);
    }
  }
}

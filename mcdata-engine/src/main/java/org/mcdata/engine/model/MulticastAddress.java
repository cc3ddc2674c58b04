package org.mcdata.engine.model;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Pattern;

/** Where a group's messages go off-network: an IPv4 or IPv6 multicast address, in digits. */
public record MulticastAddress(String literal) {
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

  /** Whatever matches is read as digits, and never looked up as a name. */
  private static final Pattern FORM =
      Pattern.compile(OCTET + "(\\." + OCTET + "){3}|(?i)ff[0-9a-f]{2}:[0-9a-f:]{1,34}");

  public MulticastAddress {
    if (!FORM.matcher(literal).matches() || !read(literal).isMulticastAddress()) {
      throw notOne();
    }
  }

  public InetAddress address() {
    return read(literal);
  }

  @Override
  public String toString() {
    return literal;
  }

  private static InetAddress read(String literal) {
    try {
      return InetAddress.getByName(literal.contains(":") ? '[' + literal + ']' : literal);
    } catch (UnknownHostException e) {
      throw notOne();
    }
  }

  private static IllegalArgumentException notOne() {
    return new IllegalArgumentException("a multicast address looks like 239.255.1.1 or ff05::101");
  }
}

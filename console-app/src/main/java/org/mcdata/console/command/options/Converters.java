package org.mcdata.console.command.options;

import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values that several options take. Each fault says what was expected. */
public final class Converters {
  private static final int MAX_PORT = 65_535;

  private Converters() {}

  public static final class ToPort implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
      return whole(value, 0, MAX_PORT, "a port from 0 to " + MAX_PORT);
    }
  }

  public static final class ToCount implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
      return whole(value, 1, 999_999_999, "a whole number from 1 to 999999999");
    }
  }

  public static final class ToHostAndPort implements ITypeConverter<InetSocketAddress> {
    @Override
    public InetSocketAddress convert(String value) {
      return withHost("//" + value)
          .filter(uri -> uri.getPort() > 0 && value.equals(uri.getHost() + ":" + uri.getPort()))
          .map(uri -> InetSocketAddress.createUnresolved(uri.getHost(), uri.getPort()))
          .orElseThrow(() -> notA(value, "a host and a port like host:5060"));
    }
  }

  static Optional<URI> withHost(String value) {
    try {
      return Optional.of(new URI(value))
          .filter(uri -> uri.getHost() != null && uri.getPort() <= MAX_PORT);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  private static int whole(String value, int least, int most, String expected) {
    int number = value.matches("[0-9]{1,9}") ? Integer.parseInt(value) : -1;
    if (number < least || number > most) {
      throw notA(value, expected);
    }
    return number;
  }

  public static TypeConversionException notA(String value, String expected) {
    return new TypeConversionException("'" + value + "' is not " + expected);
  }
}

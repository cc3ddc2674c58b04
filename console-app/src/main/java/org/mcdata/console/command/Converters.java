package org.mcdata.console.command;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Optional;
import org.mcdata.engine.model.Position;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. Each fault says what was expected. */
final class Converters {
  private static final int MAX_PORT = 65_535;

  private Converters() {}

  static final class ToPort implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
      return whole(value, 0, MAX_PORT, "a port from 0 to " + MAX_PORT);
    }
  }

  static final class ToCount implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
      return whole(value, 1, 999_999_999, "a whole number from 1 to 999999999");
    }
  }

  static final class ToAddress implements ITypeConverter<InetAddress> {
    @Override
    public InetAddress convert(String value) {
      try {
        return InetAddress.getByName(value);
      } catch (UnknownHostException e) {
        throw notA(value, "an IP address or a known host name");
      }
    }
  }

  static final class ToServer implements ITypeConverter<URI> {
    @Override
    public URI convert(String value) {
      return withHost(value)
          .filter(url -> String.valueOf(url.getScheme()).matches("(?i)https?"))
          .orElseThrow(() -> notA(value, "an address like http://host:8080"));
    }
  }

  static final class ToHostAndPort implements ITypeConverter<InetSocketAddress> {
    @Override
    public InetSocketAddress convert(String value) {
      return withHost("//" + value)
          .filter(uri -> uri.getPort() > 0 && value.equals(uri.getHost() + ":" + uri.getPort()))
          .map(uri -> InetSocketAddress.createUnresolved(uri.getHost(), uri.getPort()))
          .orElseThrow(() -> notA(value, "a host and a port like host:5060"));
    }
  }

  static final class ToPosition implements ITypeConverter<Position> {
    @Override
    public Position convert(String value) {
      String[] degrees = value.split(",", 2);
      try {
        return new Position(
            Double.parseDouble(degrees[0]),
            Double.parseDouble(degrees.length == 2 ? degrees[1] : ""));
      } catch (IllegalArgumentException e) {
        throw notA(value, "degrees north and east like 53.4211,-2.9987");
      }
    }
  }

  private static Optional<URI> withHost(String value) {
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

  private static TypeConversionException notA(String value, String expected) {
    return new TypeConversionException("'" + value + "' is not " + expected);
  }
}

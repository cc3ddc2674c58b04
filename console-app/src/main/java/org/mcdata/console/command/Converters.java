package org.mcdata.console.command;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.StoredObject;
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
          .orElseThrow(() -> notA(value, "an address like https://host:8080"));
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

  static final class ToFingerprint implements ITypeConverter<Fingerprint> {
    @Override
    public Fingerprint convert(String value) {
      try {
        return Fingerprint.parse(value);
      } catch (IllegalArgumentException e) {
        throw notA(value, "a SHA-256 fingerprint, which has 64 hexadecimal digits");
      }
    }
  }

  static final class ToCharset implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String value) {
      try {
        return Charset.forName(value.matches("\\d+") ? "cp" + value : value);
      } catch (IllegalArgumentException e) {
        throw notA(value, "an encoding like utf-8 or windows-1250");
      }
    }
  }

  static final class ToHash implements ITypeConverter<String> {
    @Override
    public String convert(String value) {
      String hash =
          value
              .toLowerCase(Locale.ROOT)
              .replaceAll("(?U)\\s|\\uFEFF", "")
              .replaceFirst("^head", "");
      if (!hash.matches("[0-9a-f]{64}")) {
        throw notA(value, "a head of 64 hexadecimal digits");
      }
      return hash;
    }
  }

  static final class ToUuid implements ITypeConverter<UUID> {
    @Override
    public UUID convert(String value) {
      if (!value.strip().matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
        throw notA(value, "a conversation's ID, as --json prints it");
      }
      return UUID.fromString(value.strip());
    }
  }

  /** Not an abbreviation such as BST, which stands for several zones. */
  static final class ToZone implements ITypeConverter<ZoneId> {
    @Override
    public ZoneId convert(String value) {
      String name = value.strip().replace(' ', '_');
      try {
        return ZoneId.of(
            ZoneId.getAvailableZoneIds().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name.toUpperCase(Locale.ROOT)));
      } catch (DateTimeException e) {
        throw notA(value, "a time zone like Europe/Oslo, UTC or +01:00");
      }
    }
  }

  static final class ToKind implements ITypeConverter<StoredObject.Kind> {
    @Override
    public StoredObject.Kind convert(String value) {
      return oneOf(
          value, StoredObject.Kind.values(), "message, file, data, alarm, release or group");
    }
  }

  static final class ToUrgency implements ITypeConverter<Urgency> {
    @Override
    public Urgency convert(String value) {
      return oneOf(value, Urgency.values(), "normal, imminent-peril or emergency");
    }
  }

  private static <E extends Enum<E>> E oneOf(String value, E[] constants, String expected) {
    String word = Parties.loose(value).replaceFirst("s$", "");
    return Stream.of(constants)
        .filter(constant -> Parties.loose(constant.name()).equals(word))
        .findFirst()
        .orElseThrow(() -> notA(value, expected));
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

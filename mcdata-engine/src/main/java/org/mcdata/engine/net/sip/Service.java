package org.mcdata.engine.net.sip;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/** The MCData services, and the headers that name them (TS 24.282 6.2.4.1). */
public enum Service {
  /** Authorisation, affiliation and alerts. */
  BASE(""),
  SDS(".sds"),
  FD(".fd"),
  IP(".ipconn");

  private final String icsi;
  private final String featureTag;
  private final Pattern mention;
  private final Headers fromClient;
  private final Headers toClient;

  Service(String suffix) {
    icsi = "urn:urn-7:3gpp-service.ims.icsi.mcdata" + suffix;
    featureTag = "+g.3gpp.mcdata" + suffix;
    mention =
        Pattern.compile("(?i)(icsi|\\+g\\.3gpp)\\.mcdata" + Pattern.quote(suffix) + "(?![.\\w])");
    Headers accept =
        suffix.isEmpty()
            ? Headers.NONE
            : Headers.NONE.plus("Accept-Contact", "*;" + featureTag + ";require;explicit");
    accept =
        accept.plus(
            "Accept-Contact", "*;+g.3gpp.icsi-ref=\"" + encodedIcsi() + "\";require;explicit");
    fromClient = accept.plus("P-Preferred-Service", icsi);
    toClient = accept.plus("P-Asserted-Service", icsi);
  }

  /** The one that a request of this type is for. */
  public static Service of(RequestType type) {
    return switch (type) {
      case SDS, SESSION -> SDS;
      case FILE -> FD;
      case IP -> IP;
    };
  }

  /** The same for an invitation, which is for short data unless it says otherwise. */
  public static Service of(McDataInfo info) {
    return RequestType.in(info).map(Service::of).orElse(SDS);
  }

  public String icsi() {
    return icsi;
  }

  public Headers fromClient() {
    return fromClient;
  }

  public Headers toClient() {
    return toClient;
  }

  /** The parameters by which a Contact says that it takes these services. */
  public static String contactParameters(List<Service> services) {
    String tags =
        services.stream()
            .filter(service -> service != BASE)
            .map(service -> ';' + service.featureTag)
            .collect(Collectors.joining());
    return tags
        + services.stream()
            .map(Service::encodedIcsi)
            .collect(Collectors.joining(",", ";+g.3gpp.icsi-ref=\"", "\""));
  }

  /** Looks at how an identifier ends, so it does not matter how its colons were escaped. */
  static Set<Service> namedIn(String headerValue) {
    return Arrays.stream(values())
        .filter(service -> service.mention.matcher(headerValue).find())
        .collect(Collectors.toUnmodifiableSet());
  }

  private String encodedIcsi() {
    return icsi.replace(":", "%3A");
  }
}

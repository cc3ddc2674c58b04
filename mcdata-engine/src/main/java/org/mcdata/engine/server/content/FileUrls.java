package org.mcdata.engine.server.content;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/** The URLs of files. Each recipient gets one with the address at which it reaches this server. */
public final class FileUrls {
  public static final String PATH = "/files";

  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:https?://[^/?#]+)?" + PATH + "/([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})");

  private final Core core;
  private final String scheme;
  private final IntSupplier httpPort;

  public FileUrls(Core core, String scheme, IntSupplier httpPort) {
    this.scheme = scheme;
    this.core = core;
    this.httpPort = httpPort;
  }

  /**
   * Goes by the path alone. The sender's host is never passed on, since recipients send their
   * tokens there.
   */
  public static Optional<UUID> fileIn(String url) {
    Matcher parts = FORM.matcher(url);
    return parts.matches() ? Optional.of(UUID.fromString(parts.group(1))) : Optional.empty();
  }

  public static String pathOf(UUID file) {
    return PATH + '/' + file;
  }

  public String originFor(Device device) {
    return orPublic(scheme + "://" + device.flow().localHost() + ':' + httpPort.getAsInt());
  }

  public String originOf(HttpCall call) {
    return orPublic(call.transfer(core.scheduler()).origin());
  }

  public static boolean isDiscovery(Request request) {
    return request.is("MESSAGE")
        && request
            .info()
            .get(InfoField.REQUEST_TYPE)
            .filter(RequestType.DISCOVERY_REQUEST::equals)
            .isPresent();
  }

  /** TS 24.282 10.2.1.3. */
  public void discover(Request request) {
    request.respond(SipResponse.OK);
    McDataInfo info =
        McDataInfo.EMPTY
            .with(InfoField.REQUEST_TYPE, RequestType.DISCOVERY_RESPONSE)
            .with(InfoField.CONTROLLER, originFor(request.device()) + PATH);
    new Contents(Service.FD, info, List.of()).sendTo(core, request.device());
  }

  private String orPublic(String origin) {
    return core.site()
        .service()
        .files()
        .publicUrl()
        .map(url -> url.replaceFirst("^http:", scheme + ':'))
        .orElse(origin);
  }
}

package org.mcdata.engine.server.routing;

import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.McDataInfo;

/** A SIP request and the device that is proven to have sent it. */
public final class Request {
  private final Exchange exchange;
  private final Device device;
  private final Body body;
  private @Nullable McDataInfo info;

  public Request(Exchange exchange, Device device) {
    this.exchange = exchange;
    this.device = device;
    body = exchange.request().body();
  }

  public Exchange exchange() {
    return exchange;
  }

  public Device device() {
    return device;
  }

  public User user() {
    return device.user();
  }

  public Headers headers() {
    return exchange.request().headers();
  }

  public Body body() {
    return body;
  }

  public McDataInfo info() {
    if (info == null) {
      info = McDataInfo.in(body);
    }
    return info;
  }

  public boolean is(String method) {
    return exchange.request().method().equals(method);
  }

  public boolean is(String method, String event) {
    return is(method) && headers().token("Event").equals(event);
  }

  /** A part that must be there, once. */
  public Bytes part(String type) {
    return body.single(type).orElseThrow(() -> new Refused(Refusal.BODY_MISSING));
  }

  public void respond(SipResponse response) {
    exchange.respond(response);
  }
}

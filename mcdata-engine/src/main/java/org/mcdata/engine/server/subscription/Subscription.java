package org.mcdata.engine.server.subscription;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;

/** One device's dialog about one topic. */
public final class Subscription<T> {
  private final Core core;
  private final Device device;
  private final T topic;
  private final Dialog dialog;
  private final String event;
  private final Consumer<Subscription<T>> unknown;
  private long sequence;
  private long expires;
  private Instant renewed = Instant.EPOCH;
  private Scheduler.Timer expiry = Scheduler.Timer.NONE;

  /** The last is called if the device turns out not to know the dialog. */
  Subscription(Core core, Request request, T topic, Consumer<Subscription<T>> unknown) {
    this.core = core;
    this.topic = topic;
    this.unknown = unknown;
    device = request.device();
    dialog = Dialog.answering(request.exchange(), device.contactUri());
    event = request.headers().required("Event");
  }

  public Device device() {
    return device;
  }

  public T topic() {
    return topic;
  }

  public void tell(Part state) {
    long elapsed =
        expires == SipMessage.FOREVER ? 0 : Duration.between(renewed, core.now()).toSeconds();
    send("active;expires=" + Math.max(1, expires - elapsed), Body.of(state));
  }

  String callId() {
    return dialog.callId();
  }

  void renew(Request request, long seconds, Runnable expired) {
    expiry.cancel();
    expires = seconds;
    renewed = core.now();
    request.respond(SipResponse.OK.with("Expires", seconds).with("Contact", contact()));
    if (seconds != SipMessage.FOREVER && seconds != 0) {
      expiry = core.scheduler().after(Duration.ofSeconds(seconds), expired);
    }
  }

  void stopTimer() {
    expiry.cancel();
  }

  void send(String state, @Nullable Body body) {
    SipRequest notify =
        dialog
            .request("NOTIFY", ++sequence)
            .with("Event", event)
            .with("Subscription-State", state)
            .with("Contact", contact());
    device.send(
        body == null ? notify : notify.with(body),
        response -> {
          if (response.status() == 481) {
            unknown.accept(this);
          }
        });
  }

  private String contact() {
    return '<' + device.flow().localUri(core.site().serviceIdentity().name()) + '>';
  }
}

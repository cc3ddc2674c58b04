package org.mcdata.engine.server.subscription;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;

/** The subscriptions to one kind of state. Each ends with its device's sign-in. */
public final class Subscriptions<T> implements DeviceListener {
  private static final int MAX_PER_DEVICE_AND_TOPIC = 4;

  private final Core core;
  private final int maxPerDevice;
  private final Function<Subscription<T>, Part> state;
  private final Map<T, Set<Subscription<T>>> byTopic = new HashMap<>();
  private final Map<Device, Map<String, Subscription<T>>> byDevice = new LinkedHashMap<>();

  /** Past a limit, a device's oldest makes way. */
  public Subscriptions(Core core, int maxPerDevice, Function<Subscription<T>, Part> state) {
    this.core = core;
    this.maxPerDevice = maxPerDevice;
    this.state = state;
  }

  /** The topic is read from a request that opens a dialog, and may refuse it. */
  public void subscribe(Request request, Function<Request, T> topic) {
    long expires = request.headers().seconds("Expires").orElse(SipMessage.FOREVER);
    Subscription<T> subscription =
        Addresses.isInDialog(request.exchange().request())
            ? find(request).orElseThrow(() -> new Refused(SipResponse.of(481)))
            : open(request, topic.apply(request));
    subscription.renew(request, expires, () -> terminate(subscription));
    if (expires == 0) {
      terminate(subscription);
    } else {
      subscription.tell(state.apply(subscription));
    }
  }

  public boolean knows(Request request) {
    return find(request).isPresent();
  }

  public List<Subscription<T>> to(T topic) {
    return List.copyOf(byTopic.getOrDefault(topic, Set.of()));
  }

  public List<Subscription<T>> all() {
    return byDevice.values().stream().flatMap(own -> own.values().stream()).toList();
  }

  public boolean has(Subscription<T> subscription) {
    return byTopic.getOrDefault(subscription.topic(), Set.of()).contains(subscription);
  }

  /** For one that may no longer be told anything. */
  public void reject(Subscription<T> subscription) {
    forget(subscription);
    subscription.send("terminated;reason=rejected", null);
  }

  /** It may have missed a change, and this is also its cue to look in its message store. */
  @Override
  public void cameBack(Device device) {
    of(device).forEach(subscription -> subscription.tell(state.apply(subscription)));
  }

  @Override
  public void gone(Device device) {
    of(device).forEach(this::forget);
  }

  private List<Subscription<T>> of(Device device) {
    return List.copyOf(byDevice.getOrDefault(device, Map.of()).values());
  }

  private Optional<Subscription<T>> find(Request request) {
    return Optional.ofNullable(
        byDevice
            .getOrDefault(request.device(), Map.of())
            .get(request.headers().required("Call-ID")));
  }

  private Subscription<T> open(Request request, T topic) {
    Device device = request.device();
    find(request).ifPresent(this::forget);
    List<Subscription<T>> alike =
        to(topic).stream().filter(other -> other.device().equals(device)).toList();
    if (alike.size() >= MAX_PER_DEVICE_AND_TOPIC) {
      terminate(alike.get(0));
    } else if (byDevice.getOrDefault(device, Map.of()).size() >= maxPerDevice) {
      terminate(of(device).get(0));
    }
    Subscription<T> subscription = new Subscription<>(core, request, topic, this::forget);
    byDevice
        .computeIfAbsent(device, key -> new LinkedHashMap<>())
        .put(subscription.callId(), subscription);
    byTopic.computeIfAbsent(topic, key -> new LinkedHashSet<>()).add(subscription);
    return subscription;
  }

  private void terminate(Subscription<T> subscription) {
    forget(subscription);
    subscription.send("terminated;reason=timeout", Body.of(state.apply(subscription)));
  }

  private void forget(Subscription<T> subscription) {
    subscription.stopTimer();
    byTopic.computeIfPresent(
        subscription.topic(), (key, all) -> all.remove(subscription) && all.isEmpty() ? null : all);
    byDevice.computeIfPresent(
        subscription.device(),
        (key, own) ->
            own.remove(subscription.callId(), subscription) && own.isEmpty() ? null : own);
  }
}

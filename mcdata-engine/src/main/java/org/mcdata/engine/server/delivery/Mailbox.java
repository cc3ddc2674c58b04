package org.mcdata.engine.server.delivery;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.mcdata.engine.server.routing.Device;

/** What one user is owed, and the couriers to their devices. */
final class Mailbox {
  final NavigableSet<Parcel> owed = new TreeSet<>(Parcel.DELIVERY_ORDER);
  final Map<Device, Courier> couriers = new LinkedHashMap<>();
}

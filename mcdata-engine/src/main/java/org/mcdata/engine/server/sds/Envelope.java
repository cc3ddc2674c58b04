package org.mcdata.engine.server.sds;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;
import org.mcdata.engine.wire.xml.ResourceList;

/**
 * Whom a request is from and for, and how urgent its sender says it is.
 *
 * @param position from a location body or payload, if there is one that can be read
 * @param reporters the only members who are asked for reports (TS 23.282 7.4.2.5.2); empty for all
 * @param depositsFile whether the sender wants the file's contents kept in their store
 * @param required those whose answer a session or a transfer waits for
 */
public record Envelope(
    Device device,
    boolean toGroup,
    Optional<McDataId> target,
    Indications marks,
    @Nullable Position position,
    Set<McDataId> reporters,
    boolean depositsFile,
    Aliasing aliasing,
    Set<McDataId> required) {
  static Envelope read(Device device, McDataInfo info, Body body) {
    boolean toGroup = RequestType.isToGroup(info);
    Set<McDataId> reporters = new HashSet<>();
    for (ResourceList list : toGroup ? ResourceList.in(body) : List.<ResourceList>of()) {
      if (ResourceList.REPORTERS.equals(list.name())) {
        reporters.addAll(list.entries());
      }
    }
    return new Envelope(
        device,
        toGroup,
        toGroup ? info.get(InfoField.REQUEST_URI) : ResourceList.singleIn(body),
        Indications.in(info),
        LocationReport.in(body).orElse(null),
        reporters,
        info.get(InfoField.DEPOSIT_FILE).orElse(false),
        Aliasing.NONE,
        Set.of());
  }

  /** For what is sent within a communication, which has no addressing of its own. */
  public static Envelope within(
      Device device, Target to, Urgency urgency, Set<McDataId> reporters) {
    return new Envelope(
        device,
        to instanceof Target.ToGroup,
        Optional.of(to.id()),
        Indications.of(urgency),
        null,
        reporters,
        false,
        Aliasing.NONE,
        Set.of());
  }

  public User sender() {
    return device.user();
  }

  public Optional<Target> to() {
    return target.map(id -> toGroup ? new Target.ToGroup(id) : new Target.ToUser(id));
  }

  Envelope with(Indications granted, @Nullable Position known) {
    return new Envelope(
        device, toGroup, target, granted, known, reporters, depositsFile, aliasing, required);
  }

  public Envelope withAliasing(Aliasing aliases) {
    return new Envelope(
        device, toGroup, target, marks, position, reporters, depositsFile, aliases, required);
  }

  public Envelope towards(McDataId group, Set<McDataId> awaited) {
    return new Envelope(
        device,
        true,
        Optional.of(group),
        marks,
        position,
        reporters,
        depositsFile,
        aliasing,
        awaited);
  }
}

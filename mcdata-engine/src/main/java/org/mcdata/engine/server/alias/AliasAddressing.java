package org.mcdata.engine.server.alias;

import java.util.Comparator;
import java.util.Optional;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.sds.Addressing;
import org.mcdata.engine.server.sds.Envelope;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/**
 * Answers a request for an alias with its holder (TS 23.282 7.4.2.2.2), and vouches for the aliases
 * that others name.
 */
public record AliasAddressing(Core core, Devices devices, AliasBook book) implements Addressing {
  /** An alias that is not held is left out. It does not cost the message. */
  @Override
  public Envelope resolve(Envelope asked, McDataInfo info, Body body) {
    McDataId sender = asked.sender().id();
    Optional<McDataId> called = asked.target().filter(any -> !asked.toGroup());
    if (called
        .filter(
            id ->
                core.site().user(id).isEmpty()
                    && (info.get(InfoField.CALL_TO_ALIAS).orElse(false)
                        || core.site().alias(id).isPresent()))
        .isPresent()) {
      Refused.unless(asked.sender().may(Permission.TRANSMIT), Refusal.MAY_NOT_TRANSMIT);
      throw new Refused(
          SipResponse.of(300)
              .with(
                  Body.of(
                      McDataInfo.EMPTY
                          .with(InfoField.REQUEST_URI, holderOf(called.get(), sender))
                          .toPart())));
    }
    return asked.withAliasing(
        new Aliasing(
            info.get(InfoField.ALIAS).filter(alias -> book.holds(sender, alias)).orElse(null),
            called
                .flatMap(
                    user ->
                        info.get(InfoField.CALLED_ALIAS).filter(alias -> book.holds(user, alias)))
                .orElse(null)));
  }

  /**
   * Another user before the sender, one who can be reached before one who is away, and then whoever
   * has held it longest.
   */
  private McDataId holderOf(McDataId alias, McDataId sender) {
    return book.holdersOf(alias).stream()
        .sorted(
            Comparator.<McDataId, Boolean>comparing(sender::equals)
                .thenComparing(holder -> !devices.isReachable(holder)))
        .findFirst()
        .orElseThrow(() -> new Refused(Refusal.NO_CALLED_PARTY));
  }
}

package org.mcdata.engine.server.sds;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;

/** The participating function's checks: what one user's profile allows (TS 24.282 9.2.2.3). */
final class ParticipatingRules {
  private final Core core;

  ParticipatingRules(Core core) {
    this.core = core;
  }

  void checkMayTransmit(User sender) {
    Refused.unless(sender.may(Permission.TRANSMIT), Refusal.MAY_NOT_TRANSMIT);
  }

  void checkFitsSignalling(Cargo cargo, long size) {
    Refused.unless(
        cargo != Cargo.SIGNALLING_MESSAGE
            || size <= core.site().service().maxSignallingPayloadBytes(),
        Refusal.OVER_SIGNALLING_LIMIT);
  }

  Audience oneToOne(Envelope envelope, Cargo cargo, long size) {
    Site site = core.site();
    User sender = envelope.sender();
    boolean isFile = cargo == Cargo.FILE;
    McDataId id =
        envelope
            .target()
            .orElseThrow(
                () ->
                    new Refused(isFile ? Refusal.NO_SINGLE_FILE_TARGET : Refusal.NO_SINGLE_TARGET));
    Optional<User> known = site.user(id);
    Refused.unless(size <= sender.maxBytes(false), Refusal.OVER_ONE_TO_ONE_LIMIT);
    Refused.unless(
        allows(sender.oneToOneTargets(), known.map(User::name).orElse("")),
        Refusal.TARGET_NOT_ALLOWED);
    checkFitsSignalling(cargo, size);
    Refused.unless(isFile || size <= site.service().maxSdsBytes(), Refusal.OVER_SDS_LIMIT);
    Refused.unless(!isFile || size <= site.service().files().maxBytes(), Refusal.OVER_FILE_LIMIT);
    User recipient = known.orElseThrow(() -> new Refused(Refusal.UNKNOWN_USER));
    Refused.unless(allows(recipient.oneToOneSources(), sender.name()), Refusal.SENDER_NOT_ALLOWED);
    return new Audience(new Target.ToUser(id), List.of(id), sender.priority());
  }

  private static boolean allows(@Nullable Set<String> only, String name) {
    return only == null || only.contains(name);
  }
}

package org.mcdata.engine.server.messagestore;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.store.StorageChoices;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.StorageControl;

/** Takes a user's choice of what goes into their account (TS 24.282 21.3). */
public record StorageChooser(Core core, AccountBook accounts) {
  public static boolean claims(Request request) {
    return request.is("MESSAGE")
        && request
            .info()
            .get(InfoField.REQUEST_TYPE)
            .filter(StorageControl.REQUEST_TYPE::equals)
            .isPresent();
  }

  /** All of a request holds, or none of it. */
  public void choose(Request request) {
    User user = request.user();
    StorageControl asked = StorageControl.in(request.body(), request.info());
    Refused.unless(
        user.may(Permission.USE_STORE) && user.may(Permission.CHOOSE_STORAGE),
        Refusal.NOT_PERMITTED);
    Refused.unless(
        asked.direct() != null || asked.groups() != null || !asked.each().isEmpty(),
        Refusal.BODY_MISSING);
    StorageChoices was = accounts.of(user.id()).choices();
    boolean direct = requireNonNullElse(asked.direct(), was.direct());
    boolean groups = requireNonNullElse(asked.groups(), was.groups());
    Set<McDataId> exceptions = new HashSet<>(was.exceptions());
    exceptions.removeIf(
        id -> (core.site().group(id).isPresent() ? asked.groups() : asked.direct()) != null);
    asked
        .each()
        .forEach(
            (with, wanted) -> {
              check(user, with, wanted);
              exceptions.remove(with.id());
              if (wanted != (with instanceof Target.ToGroup ? groups : direct)) {
                exceptions.add(with.id());
              }
            });
    accounts.choose(user.id(), new StorageChoices(direct, groups, exceptions));
    core.journalSoon(
        new JournalEntry(
            core.now(),
            user.id(),
            JournalEntry.Action.STORAGE_CHOSEN,
            user.id().uri(),
            "direct " + direct + ", groups " + groups + ", " + exceptions.size() + " exceptions"));
    core.onceStored(() -> request.respond(SipResponse.OK));
  }

  /** What is really stored, with the profile's limits and the lossless groups as exceptions. */
  public void show(ApiCall call) {
    User user = call.user();
    StorageChoices chosen = accounts.of(user.id()).choices();
    boolean mayDirect = accounts.mayStore(user, new Target.ToUser(user.id()));
    boolean groups = chosen.groups() && user.may(Permission.USE_STORE);
    Stream<McDataId> ofGroups =
        core.site().groupsOf(user).stream()
            .map(Group::id)
            .filter(id -> accounts.stores(user, new Target.ToGroup(id)) != groups);
    Stream<McDataId> ofContacts =
        chosen.exceptions().stream().filter(id -> mayDirect && core.site().user(id).isPresent());
    call.respond(
        new StorageChoices(
            chosen.direct() && mayDirect,
            groups,
            Stream.concat(ofGroups, ofContacts).collect(Collectors.toSet())));
  }

  private void check(User user, Target with, boolean wanted) {
    if (with instanceof Target.ToGroup) {
      Group group =
          core.site().group(with.id()).orElseThrow(() -> new Refused(Refusal.UNKNOWN_GROUP));
      Refused.unless(group.has(user), Refusal.NOT_A_MEMBER);
      Refused.unless(
          group.lossless() ? wanted : !wanted || accounts.mayStore(user, with),
          Refusal.NOT_PERMITTED);
    } else {
      Refused.unless(core.site().user(with.id()).isPresent(), Refusal.UNKNOWN_USER);
      Refused.unless(!wanted || accounts.mayStore(user, with), Refusal.NOT_PERMITTED);
    }
  }
}

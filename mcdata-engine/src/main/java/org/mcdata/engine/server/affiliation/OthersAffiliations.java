package org.mcdata.engine.server.affiliation;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.delivery.Rank;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.api.FieldDocuments;
import org.mcdata.engine.wire.xml.AffiliationCommand;
import org.mcdata.engine.wire.xml.AffiliationDocument;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.ResourceList;

/**
 * An authorised user changes another's affiliations, or asks them to (TS 23.280 10.8.5). It works
 * only in that user's own groups.
 */
public record OthersAffiliations(
    Core core, Affiliations affiliations, Impositions impositions, DeliveryQueue queue) {
  private static final String REASON = "decided by an authorised user";

  public static boolean isMandatory(Request request) {
    return request.is("PUBLISH", AffiliationPublisher.EVENT)
        && request
            .info()
            .get(InfoField.REQUEST_URI)
            .filter(user -> !user.equals(request.user().id()))
            .isPresent();
  }

  public static boolean isSuggestion(Request request) {
    return request.is("MESSAGE") && AffiliationCommand.isIn(request.body());
  }

  /**
   * A PUBLISH states all of the groups. Those that cannot be had are passed over, as in one's own.
   */
  public void publish(Request request) {
    User by = request.user();
    Refused.unless(by.may(Permission.AFFILIATE_OTHERS), Refusal.NOT_PERMITTED);
    long expires = AffiliationPublisher.expiresOf(request);
    User user = targetOf(request);
    List<McDataId> wanted =
        expires == 0
            ? List.of()
            : AffiliationDocument.wanted(request.part(MediaTypes.PIDF)).clients().stream()
                .flatMap(client -> client.groups().stream())
                .toList();
    Set<McDataId> had = affiliations.groupsOf(user.id());
    Stream.concat(had.stream(), wanted.stream())
        .distinct()
        .filter(group -> had.contains(group) != wanted.contains(group) && isOwn(by, group))
        .forEach(group -> impositions.impose(user, group, wanted.contains(group), by.id(), REASON));
    core.onceStored(
        () ->
            request.respond(
                SipResponse.OK.with("SIP-ETag", Dialog.newToken()).with("Expires", expires)));
  }

  public void suggest(Request request) {
    User by = request.user();
    Refused.unless(by.may(Permission.SUGGEST_AFFILIATION), Refusal.NOT_PERMITTED);
    User user = targetOf(request);
    AffiliationCommand command = AffiliationCommand.in(request.body());
    List<McDataId> groups =
        Stream.concat(command.affiliate().stream(), command.leave().stream()).toList();
    Refused.unless(!groups.isEmpty(), Refusal.BODY_MISSING);
    Refused.unless(groups.stream().allMatch(group -> isOwn(by, group)), Refusal.NOT_PERMITTED);
    Refused.unless(
        groups.stream().allMatch(group -> affiliations.mayJoin(user, group)), Refusal.NOT_A_MEMBER);
    Refused.unless(queue.hasRoomFor(user.id()), Refusal.RECIPIENT_QUEUE_FULL);
    JournalEntry entry =
        new JournalEntry(
            core.now(),
            by.id(),
            JournalEntry.Action.AFFILIATION_SUGGESTED,
            user.id().uri(),
            "affiliate " + command.affiliate() + ", leave " + command.leave());
    queue.post(
        () -> core.journal().append(entry),
        new Contents(
            Service.BASE,
            McDataInfo.EMPTY.with(InfoField.CALLING_USER, by.id()),
            List.of(command.toPart())),
        Rank.of(Urgency.NORMAL, by.priority()),
        List.of(user.id()));
    core.onceStored(() -> request.respond(SipResponse.OK));
  }

  /** One group at a time, so that two dispatchers cannot undo each other's work. */
  public void change(ApiCall call) {
    call.require(Permission.AFFILIATE_OTHERS);
    FieldDocuments.Affiliating asked = call.http().body(FieldDocuments.Affiliating.class);
    User user =
        core.site().user(asked.user()).orElseThrow(() -> HttpRefusal.of(Refusal.UNKNOWN_USER));
    HttpRefusal.unless(isOwn(call.user(), asked.group()), Refusal.NOT_PERMITTED);
    HttpRefusal.ifAny(
        impositions.impose(user, asked.group(), asked.affiliated(), call.user().id(), REASON));
    core.onceStored(() -> call.respond(asked));
  }

  private boolean isOwn(User by, McDataId group) {
    return affiliations.mayJoin(by, group);
  }

  private User targetOf(Request request) {
    return request
        .info()
        .get(InfoField.REQUEST_URI)
        .or(() -> ResourceList.singleIn(request.body()))
        .flatMap(core.site()::user)
        .orElseThrow(() -> new Refused(Refusal.UNKNOWN_USER));
  }
}

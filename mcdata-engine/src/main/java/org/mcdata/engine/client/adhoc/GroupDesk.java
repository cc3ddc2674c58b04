package org.mcdata.engine.client.adhoc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.Groups;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Handover;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.AffiliationSuggestion;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.FormationChange;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.api.FieldDocuments;
import org.mcdata.engine.wire.xml.AdHocLists;
import org.mcdata.engine.wire.xml.AffiliationCommand;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/** Makes the calls of {@link Groups}, and takes the server's MESSAGEs about groups. */
public record GroupDesk(Calls calls, Callbacks callbacks, Handover handover) implements Groups {
  @Override
  public CompletableFuture<Outcome> affiliate(McDataId user, McDataId group, boolean affiliated) {
    return calls.tell(
        "POST", "/api/v1/affiliations", new FieldDocuments.Affiliating(user, group, affiliated));
  }

  @Override
  public CompletableFuture<Outcome> suggest(McDataId user, McDataId group, boolean affiliated) {
    AffiliationCommand command =
        new AffiliationCommand(
            affiliated ? List.of(group) : List.of(), affiliated ? List.of() : List.of(group));
    Body body =
        Body.of(McDataInfo.EMPTY.with(InfoField.REQUEST_URI, user).toPart(), command.toPart());
    return calls.whileUp(
        session -> Outcomes.send(session, session.request("MESSAGE", Service.BASE).with(body)));
  }

  @Override
  public CompletableFuture<TemporaryGroup.Preview> preview(Formation formation) {
    return calls.ask(
        "POST", FieldDocuments.GROUPS_PATH + "/preview", formation, TemporaryGroup.Preview.class);
  }

  @Override
  public CompletableFuture<TemporaryGroup> form(Formation formation) {
    return calls.ask("POST", FieldDocuments.GROUPS_PATH, formation, TemporaryGroup.class);
  }

  @Override
  public CompletableFuture<TemporaryGroup> change(McDataId group, FormationChange change) {
    return calls.ask("POST", pathOf(group) + "/changes", change, TemporaryGroup.class);
  }

  @Override
  public CompletableFuture<Outcome> leave(McDataId group) {
    return calls.whileUp(
        session ->
            Outcomes.post(
                session,
                pathOf(group) + "/changes",
                FormationChange.removing(Set.of(session.user()))));
  }

  @Override
  public CompletableFuture<Outcome> release(McDataId group) {
    return calls.tell("DELETE", pathOf(group), null);
  }

  public static boolean claims(Body body, McDataInfo info) {
    return AffiliationCommand.isIn(body)
        || info.get(InfoField.REQUEST_TYPE).filter(RequestType.AD_HOC_NOTICE::equals).isPresent();
  }

  public void onMessage(Exchange exchange, Body body, McDataInfo info, Session session) {
    if (AffiliationCommand.isIn(body)) {
      AffiliationCommand command = AffiliationCommand.in(body);
      McDataId from = info.caller();
      handover.give(
          exchange::respond,
          listener ->
              listener.affiliationSuggested(
                  new AffiliationSuggestion(from, command.affiliate(), command.leave())),
          kept -> {});
    } else {
      info.get(InfoField.CALLING_GROUP)
          .map(group -> AdHocLists.noticeIn(body, group))
          .ifPresent(notice -> callbacks.tell(listener -> listener.adHocNoticed(notice)));
      exchange.respond(SipResponse.OK);
    }
  }

  private static String pathOf(McDataId group) {
    return FieldDocuments.GROUPS_PATH + '/' + URLEncoder.encode(group.uri(), UTF_8);
  }
}

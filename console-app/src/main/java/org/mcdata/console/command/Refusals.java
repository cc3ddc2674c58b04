package org.mcdata.console.command;

import java.util.OptionalInt;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;

/** The server's refusals, as a cause and a remedy. */
final class Refusals {
  private Refusals() {}

  static Problem explain(Outcome.Refused refused, Sds message, OptionalInt maxBytes) {
    String name = message.to().id().name();
    Refusal reason = refused.reason();
    String why =
        switch (reason) {
          case OVER_SIGNALLING_LIMIT,
              OVER_ONE_TO_ONE_LIMIT,
              OVER_MEMBER_LIMIT,
              OVER_GROUP_SDS_LIMIT,
              OVER_SDS_LIMIT,
              TOO_LARGE ->
              "its "
                  + message.size()
                  + " bytes are too many: shorten it"
                  + (maxBytes.isPresent() ? " to " + maxBytes.getAsInt() : "");
          case NOBODY_AFFILIATED ->
              "nobody else is affiliated to "
                  + name
                  + ": send it to a user, or wait until a member joins";
          case UNKNOWN_USER, NO_SINGLE_TARGET ->
              "there is no user " + name + ": check the name, or use --group for a group";
          case UNKNOWN_GROUP -> "there is no group " + name + ": check the name";
          case RECIPIENT_QUEUE_FULL ->
              "too many messages are waiting for " + name + ": try again when they have signed in";
          case NOT_A_MEMBER,
              MAY_NOT_TRANSMIT,
              MAY_NOT_TRANSMIT_IN_GROUP,
              SDS_OFF_IN_GROUP,
              PRECONFIGURED_GROUP,
              TARGET_NOT_ALLOWED,
              SENDER_NOT_ALLOWED,
              NOT_PERMITTED ->
              "this user may not send to " + name + ": ask the administrator";
          case MAY_NOT_START_EMERGENCY, MAY_NOT_START_PERIL ->
              "this user may not mark a message so: send it unmarked, or raise an alert";
          case CONTRADICTORY_PRIORITY ->
              "imminent peril is for groups only: use --emergency for a user";
          default -> unforeseen(refused);
        };
    return problem(refused, "message", why);
  }

  /** For an alert or its cancellation, as {@code what} says. */
  static Problem explain(Outcome.Refused refused, String what) {
    String why =
        switch (refused.reason()) {
          case MAY_NOT_ALERT, ALERT_ON_PRECONFIGURED_GROUP, NOT_A_MEMBER ->
              "this user may not alert there: try another target, or call for help another way";
          case NO_CALLED_PARTY -> "this user has no default target: give one with --to";
          case UNKNOWN_USER, UNKNOWN_GROUP -> "there is no such user or group: check the name";
          case MAY_NOT_CANCEL_ALERT -> "this user may not cancel an alert: ask a dispatcher to";
          case MAY_NOT_END_STATE ->
              "someone else started the group's emergency: nothing has changed, so cancel without --end-emergency";
          default -> unforeseen(refused);
        };
    return problem(refused, what, why);
  }

  static Problem noAffiliation(McDataId group) {
    return new Problem(
        "The server would not affiliate this user to "
            + group.name()
            + ": check that they are a member, and not at their limit of groups.");
  }

  private static String unforeseen(Outcome.Refused refused) {
    return "of '" + refused.detail() + "': ask the administrator";
  }

  private static Problem problem(Outcome.Refused refused, String what, String why) {
    int warning = refused.reason().warning();
    String code = warning == 0 ? "" : " (warning " + warning + ")";
    return new Problem("The server refused the " + what + code + " because " + why + ".");
  }
}

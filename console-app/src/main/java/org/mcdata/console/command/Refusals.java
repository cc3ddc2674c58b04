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
          default -> "of '" + refused.detail() + "': ask the administrator";
        };
    String code = reason.warning() == 0 ? "" : " (warning " + reason.warning() + ")";
    return new Problem("The server refused the message" + code + " because " + why + ".");
  }

  static Problem noAffiliation(McDataId group) {
    return new Problem(
        "The server would not affiliate this user to "
            + group.name()
            + ": check that they are a member, and not at their limit of groups.");
  }
}

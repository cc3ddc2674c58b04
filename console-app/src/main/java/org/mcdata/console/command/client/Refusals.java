package org.mcdata.console.command.client;

import java.util.OptionalInt;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;

/** The server's refusals, as a cause and a remedy. */
public final class Refusals {
  private Refusals() {}

  public static Problem explain(Outcome.Refused refused, Sds message, OptionalInt maxBytes) {
    String name = message.to().id().name();
    String what = message.file().isPresent() ? "file" : "message";
    Refusal reason = refused.reason();
    if (reason == Refusal.RELEASED) {
      return new Problem(
          "The "
              + what
              + " was released before it was through"
              + aside(refused.detail())
              + ": ask a dispatcher before you send it again.");
    }
    String why =
        switch (reason) {
          case OVER_SIGNALLING_LIMIT,
              OVER_ONE_TO_ONE_LIMIT,
              OVER_MEMBER_LIMIT,
              OVER_GROUP_SDS_LIMIT,
              OVER_SDS_LIMIT,
              OVER_FILE_LIMIT,
              OVER_GROUP_FILE_LIMIT,
              TOO_LARGE ->
              tooLarge(message, maxBytes);
          case NOBODY_AFFILIATED ->
              "nobody else is affiliated to "
                  + name
                  + ": send it to a user, or wait until a member joins";
          case UNKNOWN_USER, NO_SINGLE_TARGET, NO_SINGLE_FILE_TARGET ->
              "there is no user " + name + ": check the name, or use --group for a group";
          case NO_CALLED_PARTY ->
              "nobody holds the alias " + name + ": send it to a user or a group";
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
          default -> ofTransfer(refused, name);
        };
    return problem(refused, what, why);
  }

  /** Why an offered file did not come. */
  public static String ofDownload(Outcome.Refused refused) {
    return switch (refused.reason()) {
      case UNKNOWN_FILE ->
          "it has expired, or was withdrawn or released: ask its sender for it again";
      case WRONG_HASH -> "what came is not what was offered: ask its sender for it again";
      case RELEASED ->
          "its transfer was ended" + aside(refused.detail()) + ": ask its sender for it again";
      default -> unforeseen(refused);
    };
  }

  /** Someone's reason, if they gave one, to put in a sentence. */
  public static String aside(String reason) {
    return reason.isBlank() ? "" : " (" + reason + ")";
  }

  /** For an alert or its cancellation, as {@code what} says. */
  public static Problem explain(Outcome.Refused refused, String what) {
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

  public static Problem noAffiliation(McDataId group) {
    return new Problem(
        "The server would not affiliate this user to "
            + group.name()
            + ": check that they are a member, and not at their limit of groups.");
  }

  private static String tooLarge(Sds message, OptionalInt maxBytes) {
    return message
        .file()
        .map(file -> "its " + file.bytes() + " bytes are too many: send a smaller one")
        .orElse(
            "its "
                + message.size()
                + " bytes are too many: shorten it"
                + (maxBytes.isPresent() ? " to " + maxBytes.getAsInt() : ""));
  }

  /** What only a file meets, or a message that is large enough for MSRP. */
  private static String ofTransfer(Outcome.Refused refused, String name) {
    return switch (refused.reason()) {
      case FILES_OFF_IN_GROUP ->
          name + " takes no files: send it to a user, or ask the administrator";
      case DECLINED -> name + " declined it: ask them before you send it again";
      case UNREACHABLE ->
          "nobody at "
              + name
              + " is signed in or has answered: try again later, or send a file without --stream";
      case NOT_AFFILIATED -> "this user is no longer affiliated to " + name + ": try again";
      case NO_ROOM ->
          "this user's quota or the server's disk is full: wait until older files expire, or ask the administrator";
      case NO_CAPACITY ->
          "the network stayed busy for as long as it could be queued: try again later";
      case TOO_MANY_TRANSACTIONS ->
          "this user has too many transfers and sessions in progress: wait until one has ended";
      case OVER_TIME_LIMIT ->
          "it would take longer than this user may transmit: raise --rate, or send a smaller file";
      case WRONG_HASH -> "it changed while it was being sent: send it once it is complete";
      case UNKNOWN_FILE -> "the upload was removed before it could be offered: send it again";
      case UNUSABLE_MEDIA -> "it cannot take this over MSRP: send it as a file, without --stream";
      case CANCELLED, COMMUNICATION_ENDED, NO_TRANSMISSION ->
          "its transfer had been ended: send it again";
      default -> unforeseen(refused);
    };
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

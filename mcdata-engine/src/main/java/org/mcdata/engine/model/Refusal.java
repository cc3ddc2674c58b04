package org.mcdata.engine.model;

import java.util.Arrays;
import java.util.stream.Stream;

/** Why a request was refused, with its SIP status and its warning code of TS 24.282 4.9. */
public enum Refusal {
  SERVICE_AUTHORISATION_FAILED(403, 101, "service authorisation failed"),
  TOO_MANY_AFFILIATIONS(486, 102, "too many simultaneous affiliations"),
  DECLINED(480, 110, "user declined the call invitation"),
  NOT_A_MEMBER(403, 116, "user is not part of the MCData group"),
  NOT_AFFILIATED(403, 120, "user is not affiliated to this group"),
  NOT_SIGNED_IN(404, 141, "user unknown to the participating function"),
  WRONG_SERVICE_IDENTITY(404, 142, "unable to determine the controlling function"),
  NO_CALLED_PARTY(403, 145, "unable to determine called party"),
  CONTRADICTORY_PRIORITY(403, 150, "invalid combinations of data received in MIME body"),
  UNKNOWN_GROUP(404, 163, "the group identity indicated in the request does not exist"),
  PRECONFIGURED_GROUP(403, 167, "call is not allowed on the preconfigured group"),
  ALERT_ON_PRECONFIGURED_GROUP(403, 168, "alert is not allowed on the preconfigured group"),
  NOBODY_AFFILIATED(403, 198, "no users are affiliated to this group"),
  BODY_MISSING(403, 199, "expected MIME bodies not in the request"),
  MAY_NOT_TRANSMIT(403, 200, "user not authorised to transmit data"),
  MAY_NOT_TRANSMIT_IN_GROUP(
      403, 201, "user not authorised to transmit data on this group identity"),
  OVER_ONE_TO_ONE_LIMIT(
      403,
      202,
      "user not authorised for one-to-one MCData communications due to exceeding the maximum amount of data that can be sent in a single request"),
  OVER_SIGNALLING_LIMIT(403, 203, "message too large to send over signalling control plane"),
  NO_SINGLE_TARGET(403, 204, "unable to determine targeted user for one-to-one SDS"),
  NO_SINGLE_FILE_TARGET(403, 205, "unable to determine targeted user for one-to-one FD"),
  SDS_OFF_IN_GROUP(403, 206, "short data service not allowed for this group"),
  OVER_MEMBER_LIMIT(
      403,
      208,
      "user not authorised for MCData communications on this group identity due to exceeding the maximum amount of data that can be sent in a single request"),
  NOT_A_FILE_REQUEST(
      403,
      209,
      "one FD SIGNALLING PAYLOAD message or FD HTTP TERMINATION message only must be present in FD request"),
  NOT_ONE_URL(403, 210, "Only one File URL must be present in the FD request"),
  NOT_A_FILE_URL(403, 211, "payload for an FD request is not FILEURL"),
  UNKNOWN_FILE(403, 212, "file referenced by file URL does not exist"),
  FILES_OFF_IN_GROUP(403, 213, "file distribution not allowed for this group"),
  UNKNOWN_MESSAGE(403, 216, "unable to correlate the disposition notification"),
  OVER_GROUP_SDS_LIMIT(
      403,
      217,
      "user not authorised for SDS communications on this group identity due to message size"),
  OVER_SDS_LIMIT(
      403, 218, "user not authorised for one-to-one SDS communications due to message size"),
  OVER_GROUP_FILE_LIMIT(
      403,
      219,
      "user not authorised for FD communications on this group identity due to file size"),
  OVER_FILE_LIMIT(403, 220, "user not authorised for FD communications due to file size"),
  NO_TRANSMISSION(404, 224, "No transmission available"),
  TOO_MANY_DEVICES(486, 228, "maximum number of service authorizations reached"),
  TARGET_NOT_ALLOWED(
      403, 229, "one-to-one MCData communication not authorised to the targeted user"),
  SENDER_NOT_ALLOWED(
      403, 230, "one-to-one MCData communication not authorised from this originating user"),

  MAY_NOT_START_EMERGENCY(403, 233, "user not authorised to initiate emergency communication"),
  MAY_NOT_START_PERIL(403, 236, "user not authorised to initiate imminent peril communication"),

  // The specification has no warning code for the rest.
  UNKNOWN_USER(404, 0, "the targeted user does not exist"),
  RECIPIENT_QUEUE_FULL(486, 0, "too many messages are waiting for the targeted user"),
  NOT_PERMITTED(403, 0, "user not authorised for this request"),
  SIGNED_OUT(403, 0, "an administrator has signed this device out"),
  DEVICE_DISABLED(403, 0, "an administrator has disabled this device"),
  AFFILIATION_LOCKED(403, 0, "a rule keeps this user affiliated while they meet its criteria"),
  ALIAS_TAKEN(409, 0, "as many users hold this functional alias as may"),
  ALIAS_LOCKED(403, 0, "a rule keeps this functional alias active while its criteria are met"),
  MAY_NOT_START_AD_HOC(403, 0, "user not authorised to initiate ad hoc group data communication"),
  NOBODY_MATCHES(403, 0, "no user who can take part is listed or meets the criteria"),
  TOO_MANY_PARTICIPANTS(403, 0, "the ad hoc group would have too many participants"),
  /** The detail says what is wrong with them. */
  UNUSABLE_CRITERIA(400, 0, "the criteria cannot be applied"),
  TOO_MANY_GROUPS(486, 0, "too many temporary groups are in use"),
  ALREADY_JOINED(409, 0, "one of the groups has been joined with others already"),
  ALERT_OUTSTANDING(409, 0, "the group has an emergency alert that has not been cancelled"),
  NAME_TAKEN(409, 0, "another zone has that name"),
  MAY_NOT_ALERT(403, 0, "user not authorised to raise an emergency alert on this target"),
  MAY_NOT_CANCEL_ALERT(403, 0, "user not authorised to cancel this emergency alert"),
  MAY_NOT_END_STATE(403, 0, "user not authorised to end the state of this group"),
  EMERGENCY_IN_PROGRESS(409, 0, "the group is in an emergency, which overrides imminent peril"),
  UNKNOWN_ALARM(404, 0, "there is no such alarm"),
  ALARM_TAKEN(409, 0, "another dispatcher has acknowledged this alarm"),
  NOT_ALARM_OWNER(409, 0, "only the owner of the alarm can do that"),
  ALARM_CLOSED(409, 0, "the alarm is closed"),
  NOT_AT_A_CONSOLE(409, 0, "that user is not another dispatcher at a console"),
  STILL_TRANSMITTING(403, 0, "another member who is in an emergency is still transmitting"),
  OVER_TIME_LIMIT(403, 0, "rejected due to exceeding data transmit time"),
  UNREACHABLE(480, 0, "nobody who was called is signed in or has answered"),
  TOO_MANY_TRANSACTIONS(486, 0, "this user has too many communications in progress"),
  NO_CAPACITY(486, 0, "the server had no capacity for it in time"),
  UNUSABLE_MEDIA(488, 0, "the request offers no MSRP media that can be used"),
  /** The user's quota or the server's disk. */
  NO_ROOM(507, 0, "there is no room for this file on the server"),
  WRONG_HASH(422, 0, "the file does not have the size or the hash that was offered"),
  /** By the server or an authorised user. The detail has their reason. */
  RELEASED(410, 0, "the communication was released"),
  CANCELLED(487, 0, "the request was cancelled"),
  COMMUNICATION_ENDED(409, 0, "the communication has ended"),
  CANNOT_BE_WARNED(409, 0, "this communication can only be released outright"),
  ALREADY_WARNED(409, 0, "the originator has been warned already"),
  NO_EXTENSION_PENDING(409, 0, "no request for an extension is waiting for that answer"),
  MAY_NOT_LINK(403, 0, "IP connectivity is not authorised for this user or target"),
  LINK_BARRED(403, 0, "the targeted user bars IP connectivity from this origin"),
  LINK_LIMIT(403, 0, "a user has used up the day's volume or time of IP connectivity"),
  NO_GATEWAY(480, 0, "that user has no gateway signed in"),
  GATEWAY_BUSY(486, 0, "the gateway has a link already"),
  NOT_OFF_NETWORK(403, 0, "that target cannot be addressed off-network"),
  TOO_LARGE_OFF_NETWORK(413, 0, "it is too large to be sent off-network"),
  TOO_LARGE(413, 0, "the request is too large"),
  /** Any refusal that this list does not name. */
  OTHER(400, 0, "the server did not accept the request");

  private final int status;
  private final int warning;
  private final String text;

  Refusal(int status, int warning, String text) {
    this.status = status;
    this.warning = warning;
    this.text = text;
  }

  /** Goes by the warning code, or if that is 0 by the wording, or failing that by the status. */
  public static Refusal of(int status, int warning, String wording) {
    return Arrays.stream(values())
        .filter(known -> known.warning == warning && (warning != 0 || wording.contains(known.text)))
        .findFirst()
        .or(
            () ->
                Stream.of(NOT_PERMITTED, UNKNOWN_USER, TOO_LARGE, CANCELLED, UNUSABLE_MEDIA)
                    .filter(usual -> warning == 0 && usual.status == status)
                    .findFirst())
        .orElse(OTHER);
  }

  public int status() {
    return status;
  }

  /** The warning code, or 0 where there is none. */
  public int warning() {
    return warning;
  }

  /** The wording on the wire, which is not meant for a dispatcher. */
  public String text() {
    return text;
  }
}

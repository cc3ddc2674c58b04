package org.mcdata.engine.wire.xml;

import java.util.List;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.wire.Part;

/** The values of {@code request-type} that ask for a communication (TS 24.282 annex D.1). */
public enum RequestType {
  SDS("sds", "ad-hoc-group-sds"),
  SESSION("sds-session", "adhoc-group-sds-session"),
  FILE("fd", "ad-hoc-group-fd"),
  /** The standard has it for one-to-one only. */
  IP("ipconn", "ad-hoc-group-ipconn");

  public static final String AD_HOC_DETERMINATION = "ad-hoc-group-determination";

  /** Our own. */
  public static final String AD_HOC_NOTICE = "ad-hoc-group-notify";

  /** Our own, for the remote request of TS 23.282 7.14.2.3. */
  public static final String REMOTE_IP_REQUEST = "remote-ipconn-request";

  public static final String DISCOVERY_REQUEST = "msf-disc-req";
  public static final String DISCOVERY_RESPONSE = "msf-disc-res";
  public static final String NETWORK_NOTIFICATION = "notify";

  private static final String TO_GROUP = "group-";
  private static final String TO_USER = "one-to-one-";

  private static final String AD_HOC_STREAM = "adhoc-group-fd-session";

  private final String toGroup;
  private final String toUser;
  private final String adHoc;

  RequestType(String suffix, String adHoc) {
    toGroup = TO_GROUP + suffix;
    toUser = TO_USER + suffix;
    this.adHoc = adHoc;
  }

  /** The specification spells "ad hoc" in two ways, so either does for any type. */
  public static Optional<RequestType> in(McDataInfo info) {
    String given = info.get(InfoField.REQUEST_TYPE).orElse("");
    String plain =
        isAdHoc(info)
            ? given.substring(given.indexOf(TO_GROUP)).replace("fd-session", "fd")
            : given;
    for (RequestType type : values()) {
      if (plain.equals(type.toGroup) || plain.equals(type.toUser)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  /** Whether its media are a tunnel, and not MSRP. */
  public static boolean isTunnel(McDataInfo info) {
    return in(info).equals(Optional.of(IP)) && !isToGroup(info);
  }

  public static boolean isAdHoc(McDataInfo info) {
    String given = info.get(InfoField.REQUEST_TYPE).orElse("");
    return given.startsWith("ad-hoc-" + TO_GROUP) || given.startsWith("adhoc-" + TO_GROUP);
  }

  public static boolean isToGroup(McDataInfo info) {
    return info.get(InfoField.REQUEST_TYPE).orElse("").startsWith(TO_GROUP) || isAdHoc(info);
  }

  /** As {@link #towards}, in an INVITE. */
  public String inviting(Target to) {
    return this == FILE && TemporaryGroup.isAdHoc(to.id()) ? AD_HOC_STREAM : towards(to);
  }

  public String towards(Target to) {
    return TemporaryGroup.isAdHoc(to.id())
        ? adHoc
        : to instanceof Target.ToGroup ? toGroup : toUser;
  }

  /** The info with which a server passes a user's request on. */
  public McDataInfo passedOn(McDataId sender, Target to) {
    return McDataInfo.EMPTY
        .with(InfoField.REQUEST_TYPE, towards(to))
        .with(InfoField.CALLING_USER, sender)
        .with(InfoField.CALLING_GROUP, to instanceof Target.ToGroup ? to.id() : null);
  }

  /** The parts with which a client says whom its request is for. */
  public List<Part> addressing(McDataInfo marks, Target to, String clientId) {
    McDataInfo typed =
        marks
            .with(InfoField.REQUEST_TYPE, towards(to))
            .with(InfoField.CALL_TO_ALIAS, to instanceof Target.ToAlias ? true : null);
    return to instanceof Target.ToGroup
        ? List.of(
            typed.with(InfoField.REQUEST_URI, to.id()).with(InfoField.CLIENT_ID, clientId).toPart())
        : List.of(typed.toPart(), ResourceList.of(to.id()).toPart());
  }
}

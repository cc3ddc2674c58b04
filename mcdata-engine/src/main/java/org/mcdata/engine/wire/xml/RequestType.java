package org.mcdata.engine.wire.xml;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.wire.Part;

/** The values of {@code request-type} that ask for a communication (TS 24.282 annex D.1). */
public enum RequestType {
  SDS("sds"),
  SESSION("sds-session"),
  FILE("fd");

  public static final String DISCOVERY_REQUEST = "msf-disc-req";
  public static final String DISCOVERY_RESPONSE = "msf-disc-res";
  public static final String NETWORK_NOTIFICATION = "notify";

  private static final String TO_GROUP = "group-";
  private static final String TO_USER = "one-to-one-";

  private final String suffix;

  RequestType(String suffix) {
    this.suffix = suffix;
  }

  public static Optional<RequestType> in(McDataInfo info) {
    String given = info.get(InfoField.REQUEST_TYPE).orElse("");
    return Stream.of(values())
        .filter(type -> given.equals(TO_GROUP + type.suffix) || given.equals(TO_USER + type.suffix))
        .findFirst();
  }

  public static boolean isToGroup(McDataInfo info) {
    return info.get(InfoField.REQUEST_TYPE).orElse("").startsWith(TO_GROUP);
  }

  public String towards(Target to) {
    return (to instanceof Target.ToGroup ? TO_GROUP : TO_USER) + suffix;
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
    McDataInfo typed = marks.with(InfoField.REQUEST_TYPE, towards(to));
    return to instanceof Target.ToGroup
        ? List.of(
            typed.with(InfoField.REQUEST_URI, to.id()).with(InfoField.CLIENT_ID, clientId).toPart())
        : List.of(typed.toPart(), ResourceList.of(to.id()).toPart());
  }
}

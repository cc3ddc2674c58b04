package org.mcdata.engine.wire.xml;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Identities;

/**
 * A user's request about what goes into their message store (TS 24.282 21.3).
 *
 * @param direct for all direct messages; null to leave that as it is
 * @param groups the same for all groups
 * @param each for one group or contact, after those two
 */
public record StorageControl(
    @Nullable Boolean direct, @Nullable Boolean groups, Map<Target, Boolean> each) {
  public static final String REQUEST_TYPE = "store-comms-in-msgstore-ctrl-req";

  private static final String MEDIA_TYPE = "application/vnd.3gpp.mcdata-msgstore-ctrl-request+xml";
  private static final String ROOT = "msgstore-ctrl-command-list";
  private static final String NAMESPACE = "urn:3gpp:ns:msgstoreControlRequest:1.0";

  public static StorageControl in(Body body, McDataInfo info) {
    Map<Target, Boolean> each = new LinkedHashMap<>();
    for (Bytes document : body.all(MEDIA_TYPE)) {
      for (XmlElement command : XmlElement.parse(document, ROOT).children()) {
        if (command.name().matches("enable|disable")) {
          boolean wanted = command.name().equals("enable");
          command
              .descendants("group")
              .flatMap(StorageControl::named)
              .forEach(id -> each.put(new Target.ToGroup(id), wanted));
          command
              .descendants("private")
              .flatMap(StorageControl::named)
              .forEach(id -> each.put(new Target.ToUser(id), wanted));
        }
      }
    }
    return new StorageControl(
        info.get(InfoField.STORE_ALL_DIRECT).orElse(null),
        info.get(InfoField.STORE_ALL_GROUPS).orElse(null),
        each);
  }

  public Body toBody() {
    McDataInfo info =
        McDataInfo.EMPTY
            .with(InfoField.REQUEST_TYPE, REQUEST_TYPE)
            .with(InfoField.STORE_ALL_DIRECT, direct)
            .with(InfoField.STORE_ALL_GROUPS, groups);
    XmlWriter list = new XmlWriter().start(ROOT, "xmlns", NAMESPACE);
    for (Map.Entry<Target, Boolean> one : each.entrySet()) {
      boolean isGroup = one.getKey() instanceof Target.ToGroup;
      String command = one.getValue() ? "enable" : "disable";
      info =
          info.with(isGroup ? InfoField.STORE_SOME_GROUPS : InfoField.STORE_SOME_DIRECT, command);
      list.start(command)
          .start(isGroup ? "group" : "private")
          .text(one.getKey().id().uri())
          .end()
          .end();
    }
    return each.isEmpty()
        ? Body.of(info.toPart())
        : Body.of(info.toPart(), list.toPart(MEDIA_TYPE));
  }

  /**
   * The schema was not to be had, so an identity is taken as text, as an attribute or from a child.
   */
  private static Stream<McDataId> named(XmlElement element) {
    return element.children().isEmpty()
        ? Stream.of(Identities.parse(element.attribute("uri").orElse(element.text())))
        : element.children().stream().flatMap(StorageControl::named);
  }
}

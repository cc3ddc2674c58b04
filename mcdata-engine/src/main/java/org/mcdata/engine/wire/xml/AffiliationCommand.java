package org.mcdata.engine.wire.xml;

import java.util.List;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.Part;

/** The groups that a user is asked to affiliate to, and to leave (TS 24.282 8.2.4, annex D.3). */
public record AffiliationCommand(List<McDataId> affiliate, List<McDataId> leave) {
  private static final String MEDIA_TYPE = "application/vnd.3gpp.mcdata-affiliation-command+xml";

  public static boolean isIn(Body body) {
    return !body.all(MEDIA_TYPE).isEmpty();
  }

  public static AffiliationCommand in(Body body) {
    XmlElement list = XmlElement.parse(body.single(MEDIA_TYPE).orElseThrow(), "command-list");
    return new AffiliationCommand(groups(list, "affiliate"), groups(list, "de-affiliate"));
  }

  public Part toPart() {
    XmlWriter out =
        new XmlWriter().start("command-list", "xmlns", "urn:3gpp:ns:affiliationCommand:1.0");
    write(out, "affiliate", affiliate);
    write(out, "de-affiliate", leave);
    return out.toPart(MEDIA_TYPE);
  }

  private static void write(XmlWriter out, String command, List<McDataId> groups) {
    if (!groups.isEmpty()) {
      out.start(command);
      groups.forEach(group -> out.leaf("group", group));
      out.end();
    }
  }

  private static List<McDataId> groups(XmlElement list, String command) {
    return list.children(command)
        .flatMap(element -> element.children("group"))
        .map(group -> Identities.parse(group.text()))
        .distinct()
        .toList();
  }
}

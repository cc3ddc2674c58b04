package org.mcdata.engine.wire.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/** Which configuration documents have changed (RFC 5874), and where such documents are. */
public record XcapDiff(String root, List<Change> documents) {
  public static final String EVENT = "xcap-diff";
  public static final String MEDIA_TYPE = "application/xcap-diff+xml";
  public static final String ROOT_PATH = "/xcap-root/";
  public static final String PROFILES = "org.3gpp.mcdata.user-profile/users/";
  public static final String GROUPS = "org.openmobilealliance.groups/global/byGroupID/";
  public static final String SERVICE =
      "org.3gpp.mcdata.service-config/global/mcdata-service-config.xml";

  /**
   * A document with no previous tag is new to the subscriber, and one with no current tag is gone.
   */
  public record Change(String selector, @Nullable String previous, @Nullable String current) {}

  public static String profileOf(McDataId user, int index) {
    return PROFILES + user.uri() + "/mcdata-user-profile-" + index + ".xml";
  }

  /** The body of a SUBSCRIBE for these documents. */
  public static Part asking(List<String> selectors) {
    return ResourceList.ofUris(null, selectors);
  }

  public static List<String> askedIn(Body body) {
    return body.all(MediaTypes.RESOURCE_LISTS).stream()
        .flatMap(xml -> XmlElement.parse(xml, "resource-lists").descendants("entry"))
        .flatMap(entry -> entry.attribute("uri").stream())
        .distinct()
        .toList();
  }

  public static XcapDiff decode(Bytes xml) {
    XmlElement diff = XmlElement.parse(xml, "xcap-diff");
    return new XcapDiff(
        diff.attribute("xcap-root").orElse(""),
        diff.children("document")
            .map(
                document ->
                    new Change(
                        document.attribute("sel").orElse(""),
                        document.attribute("previous-etag").orElse(null),
                        document.attribute("new-etag").orElse(null)))
            .toList());
  }

  public Part toPart() {
    XmlWriter out =
        new XmlWriter()
            .start("xcap-diff", "xmlns", "urn:ietf:params:xml:ns:xcap-diff", "xcap-root", root);
    for (Change change : documents) {
      List<String> attributes = new ArrayList<>(List.of("sel", change.selector()));
      Optional.ofNullable(change.previous())
          .ifPresent(tag -> attributes.addAll(List.of("previous-etag", tag)));
      Optional.ofNullable(change.current())
          .ifPresent(tag -> attributes.addAll(List.of("new-etag", tag)));
      out.start("document", attributes.toArray(String[]::new)).end();
    }
    return out.toPart(MEDIA_TYPE);
  }
}

package org.mcdata.engine.wire.xml;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/**
 * The groups that each client of a user wants (in a PUBLISH) or has (in a NOTIFY): TS 24.282 8.4.1.
 *
 * @param publicationId the {@code p-id}, by which a NOTIFY names the PUBLISH that it answers
 */
public record AffiliationDocument(
    McDataId user, List<Client> clients, @Nullable String publicationId) {
  private static final String PIDF = "urn:ietf:params:xml:ns:pidf";
  private static final String EXTENSION = "urn:3gpp:ns:mcdataPresInfo:1.0";

  private static final String AFFILIATED = "affiliated";

  public AffiliationDocument {
    clients = List.copyOf(clients);
  }

  /** One tuple. The groups are in the order of the client's preference. */
  public record Client(String clientId, List<McDataId> groups) {
    public Client {
      groups = List.copyOf(groups);
    }
  }

  /** Reads a PUBLISH: every group listed is wanted, unless it is marked as being left. */
  public static AffiliationDocument wanted(Bytes xml) {
    return decode(xml, status -> !status.equals("deaffiliating"));
  }

  /** Reads a NOTIFY: only what is marked as affiliated counts. */
  public static AffiliationDocument granted(Bytes xml) {
    return decode(xml, AFFILIATED::equals);
  }

  public Part asWanted() {
    return toPart(group -> new String[] {"group", group.uri()});
  }

  public Part asGranted() {
    return toPart(group -> new String[] {"group", group.uri(), "status", AFFILIATED});
  }

  private Part toPart(Function<McDataId, String[]> attributes) {
    XmlWriter out =
        new XmlWriter()
            .start("presence", "xmlns", PIDF, "xmlns:mcdataPI10", EXTENSION, "entity", user.uri());
    for (Client client : clients) {
      out.start("tuple", "id", client.clientId()).start("status");
      client
          .groups()
          .forEach(group -> out.start("mcdataPI10:affiliation", attributes.apply(group)).end());
      out.end().end();
    }
    if (publicationId != null) {
      out.start("mcdataPI10:p-id").text(publicationId);
    }
    return out.toPart(MediaTypes.PIDF);
  }

  private static AffiliationDocument decode(Bytes xml, Predicate<String> counts) {
    XmlElement presence = XmlElement.parse(xml, "presence");
    return new AffiliationDocument(
        Identities.parse(presence.attribute("entity").orElse("").replaceFirst("^pres:", "sip:")),
        presence.children("tuple").map(tuple -> client(tuple, counts)).toList(),
        presence.descendants("p-id").findFirst().map(XmlElement::text).orElse(null));
  }

  private static Client client(XmlElement tuple, Predicate<String> counts) {
    return new Client(
        tuple.attribute("id").orElse(""),
        tuple
            .descendants("affiliation")
            .filter(entry -> counts.test(entry.attribute("status").orElse("")))
            .map(entry -> Identities.parse(entry.attribute("group").orElse("")))
            .distinct()
            .toList());
  }
}

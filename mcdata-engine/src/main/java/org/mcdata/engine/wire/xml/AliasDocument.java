package org.mcdata.engine.wire.xml;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/**
 * The functional aliases that a user wants (in a PUBLISH) or has (in a NOTIFY): TS 24.282 22.3.1.2.
 *
 * @param contested in a NOTIFY, those that were wanted and could be taken over
 */
public record AliasDocument(
    McDataId user,
    String clientId,
    List<McDataId> aliases,
    List<McDataId> contested,
    boolean takeOver,
    @Nullable String publicationId) {
  public static final String SUBSCRIPTION = "functional-alias-status-determination";
  private static final String EXTENSION = "urn:3gpp:ns:mcdataPresInfoFA:1.0";

  private static final String ACTIVATED = "activated";
  private static final String CONTESTED = "take-over-possible";

  /** They are published under the same event and type as affiliations. */
  public static boolean isIn(Body body) {
    return body.all(MediaTypes.PIDF).stream()
        .anyMatch(
            xml ->
                xml.asUtf8().contains(EXTENSION)
                    && Stream.of("affiliation", "p-id")
                        .flatMap(XmlElement.parse(xml, "presence")::descendants)
                        .findAny()
                        .isEmpty());
  }

  public static AliasDocument wanted(Bytes xml) {
    return decode(xml, status -> !status.equals("deactivating"));
  }

  public static AliasDocument granted(Bytes xml) {
    return decode(xml, ACTIVATED::equals);
  }

  public Part asWanted() {
    XmlWriter out = opening();
    aliases.forEach(
        alias -> out.start("mcdataPIFA10:functionalAlias", "functionalAliasID", alias.uri()).end());
    return closing(takeOver ? out.leaf("mcdataPIFA10:take-over", true) : out);
  }

  public Part asGranted() {
    XmlWriter out = opening();
    Stream.concat(aliases.stream(), contested.stream())
        .forEach(
            alias ->
                out.start(
                        "mcdataPIFA10:functionalAlias",
                        "functionalAliasID",
                        alias.uri(),
                        "status",
                        aliases.contains(alias) ? ACTIVATED : CONTESTED)
                    .end());
    return closing(out);
  }

  private XmlWriter opening() {
    return new XmlWriter()
        .start(
            "presence",
            "xmlns",
            "urn:ietf:params:xml:ns:pidf",
            "xmlns:mcdataPIFA10",
            EXTENSION,
            "entity",
            user.uri())
        .start("tuple", "id", clientId)
        .start("status");
  }

  private Part closing(XmlWriter out) {
    out.end().end();
    return (publicationId == null ? out : out.leaf("mcdataPIFA10:p-id-fa", publicationId))
        .toPart(MediaTypes.PIDF);
  }

  private static AliasDocument decode(Bytes xml, Predicate<String> counts) {
    XmlElement presence = XmlElement.parse(xml, "presence");
    return new AliasDocument(
        Identities.parse(presence.attribute("entity").orElse("").replaceFirst("^pres:", "sip:")),
        presence.child("tuple").flatMap(tuple -> tuple.attribute("id")).orElse(""),
        aliasesIn(presence, counts),
        aliasesIn(presence, CONTESTED::equals),
        presence
            .descendants("take-over")
            .anyMatch(element -> element.text().matches("(?i)|true|1")),
        presence.descendants("p-id-fa").findFirst().map(XmlElement::text).orElse(null));
  }

  private static List<McDataId> aliasesIn(XmlElement presence, Predicate<String> counts) {
    return presence
        .descendants("functionalAlias")
        .filter(entry -> counts.test(entry.attribute("status").orElse("")))
        .map(entry -> Identities.parse(entry.attribute("functionalAliasID").orElse("")))
        .distinct()
        .toList();
  }
}

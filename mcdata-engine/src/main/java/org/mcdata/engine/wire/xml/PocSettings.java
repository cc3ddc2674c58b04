package org.mcdata.engine.wire.xml;

import java.util.Optional;
import java.util.OptionalInt;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/**
 * The settings that a client publishes to be authorised (TS 24.282 7.2.2). With no index, the
 * user's choice of profile stays as it is.
 */
public record PocSettings(String clientId, OptionalInt profileIndex) {
  private static final String NAMESPACE = "urn:oma:params:xml:ns:poc:poc-settings";
  private static final String EXTENSION = "urn:3gpp:mcsSettings:1.0";

  public PocSettings(String clientId) {
    this(clientId, OptionalInt.empty());
  }

  public static Optional<PocSettings> decode(Bytes xml) {
    return XmlElement.parse(xml, "poc-settings")
        .child("entity")
        .flatMap(
            entity ->
                entity
                    .attribute("id")
                    .map(
                        id ->
                            new PocSettings(
                                id,
                                entity
                                    .descendants("user-profile-index")
                                    .map(XmlElement::text)
                                    .filter(text -> text.matches("\\d{1,3}"))
                                    .mapToInt(Integer::parseInt)
                                    .findFirst())));
  }

  public Part toPart() {
    XmlWriter out =
        new XmlWriter()
            .start("poc-settings", "xmlns", NAMESPACE, "xmlns:mcs10Set", EXTENSION)
            .start("entity", "id", clientId);
    profileIndex.ifPresent(
        index ->
            out.start("mcs10Set:selected-user-profile-index")
                .start("mcs10Set:user-profile-index")
                .text(Integer.toString(index)));
    return out.toPart(MediaTypes.POC_SETTINGS);
  }
}

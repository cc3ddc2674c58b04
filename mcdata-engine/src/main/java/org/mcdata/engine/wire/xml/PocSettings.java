package org.mcdata.engine.wire.xml;

import java.util.Optional;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/** The settings that a client publishes to be authorised (TS 24.282 7.2.2). */
public record PocSettings(String clientId) {
  private static final String NAMESPACE = "urn:oma:params:xml:ns:poc:poc-settings";
  private static final String EXTENSION = "urn:3gpp:mcsSettings:1.0";

  public static Optional<PocSettings> decode(Bytes xml) {
    return XmlElement.parse(xml, "poc-settings")
        .child("entity")
        .flatMap(entity -> entity.attribute("id"))
        .map(PocSettings::new);
  }

  /** A user has one profile, so the first is always the one selected. */
  public Part toPart() {
    return new XmlWriter()
        .start("poc-settings", "xmlns", NAMESPACE, "xmlns:mcs10Set", EXTENSION)
        .start("entity", "id", clientId)
        .start("mcs10Set:selected-user-profile-index")
        .start("mcs10Set:user-profile-index")
        .text("1")
        .toPart(MediaTypes.POC_SETTINGS);
  }
}

package org.mcdata.engine.wire;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.function.Function;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.MulticastAddress;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.UnitCriteria;
import org.mcdata.engine.model.store.StoredObject;

/** The JSON forms of the model's types that need more than their components' names. */
final class ModelForms {
  /** Half a position would otherwise be read as one on the equator or the prime meridian. */
  private record WholePosition(
      @JsonProperty(required = true) double latitude,
      @JsonProperty(required = true) double longitude) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Target.ToUser.class, name = "user"),
    @JsonSubTypes.Type(value = Target.ToAlias.class, name = "alias"),
    @JsonSubTypes.Type(value = Target.ToGroup.class, name = "group")
  })
  private interface AnyTarget {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Payload.Text.class, name = "text"),
    @JsonSubTypes.Type(value = Payload.Binary.class, name = "binary"),
    @JsonSubTypes.Type(value = Payload.Hyperlink.class, name = "hyperlink"),
    @JsonSubTypes.Type(value = Payload.Location.class, name = "location"),
    @JsonSubTypes.Type(value = Payload.File.class, name = "file"),
    @JsonSubTypes.Type(value = Payload.EnhancedStatus.class, name = "status"),
    @JsonSubTypes.Type(value = Payload.Other.class, name = "other")
  })
  private interface AnyPayload {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = ApplicationId.Numbered.class, name = "numbered"),
    @JsonSubTypes.Type(value = ApplicationId.Named.class, name = "named")
  })
  private interface AnyApplication {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = StoredObject.Message.class, name = "message"),
    @JsonSubTypes.Type(value = StoredObject.Event.class, name = "event")
  })
  private interface AnyContent {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Area.Circle.class, name = "circle"),
    @JsonSubTypes.Type(value = Area.Polygon.class, name = "polygon")
  })
  private interface AnyArea {}

  private ModelForms() {}

  static SimpleModule module() {
    SimpleModule module = new SimpleModule();
    ValueForm.addTo(module);
    asString(module, McDataId.class, McDataId::toString, McDataId::new);
    asString(module, MulticastAddress.class, MulticastAddress::toString, MulticastAddress::new);
    asString(module, Fingerprint.class, Fingerprint::toString, Fingerprint::parse);
    asString(module, UnitCriteria.class, UnitCriteria::toString, ModelForms::readable);
    asString(module, Instant.class, Instant::toString, Instant::parse);
    asString(module, Duration.class, Duration::toString, Duration::parse);
    asString(
        module,
        Bytes.class,
        bytes -> Base64.getEncoder().encodeToString(bytes.toArray()),
        text -> Bytes.of(Base64.getDecoder().decode(text)));
    return module
        .setMixInAnnotation(Position.class, WholePosition.class)
        .setMixInAnnotation(Area.class, AnyArea.class)
        .setMixInAnnotation(Target.class, AnyTarget.class)
        .setMixInAnnotation(Payload.class, AnyPayload.class)
        .setMixInAnnotation(ApplicationId.class, AnyApplication.class)
        .setMixInAnnotation(StoredObject.Content.class, AnyContent.class);
  }

  private static UnitCriteria readable(String criteria) {
    try {
      return UnitCriteria.parse(criteria);
    } catch (IllegalArgumentException e) {
      throw new MalformedException(String.valueOf(e.getMessage()), e);
    }
  }

  private static <T> void asString(
      SimpleModule module, Class<T> type, Function<T, String> write, Function<String, T> parse) {
    module.addSerializer(
        type,
        new JsonSerializer<T>() {
          @Override
          public void serialize(T value, JsonGenerator out, SerializerProvider provider)
              throws IOException {
            out.writeString(write.apply(value));
          }
        });
    module.addDeserializer(
        type,
        new JsonDeserializer<T>() {
          @Override
          public T deserialize(JsonParser parser, DeserializationContext context)
              throws IOException {
            return parse.apply(parser.getText());
          }
        });
  }
}

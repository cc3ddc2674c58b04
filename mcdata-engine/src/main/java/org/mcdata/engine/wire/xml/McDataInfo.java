package org.mcdata.engine.wire.xml;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/** The info body: who a request is from and for, and what kind it is. Immutable. */
public final class McDataInfo {
  public static final McDataInfo EMPTY = new McDataInfo(Map.of());
  public static final String ONE_TO_ONE_SDS = "one-to-one-sds";

  private static final String NAMESPACE = "urn:3gpp:ns:mcdataInfo:1.0";

  private static final Repeats<McDataInfo> REPEATS =
      new Repeats<>(McDataInfo::decode, info -> info.get(InfoField.ACCESS_TOKEN).isEmpty());

  private final Map<InfoField<?>, Object> values;

  private McDataInfo(Map<InfoField<?>, Object> values) {
    this.values = values;
  }

  /** The info of a body, which is empty if the body has no such part. */
  public static McDataInfo in(Body body) {
    return body.single(MediaTypes.INFO).map(REPEATS::read).orElse(EMPTY);
  }

  public static McDataInfo decode(Bytes xml) {
    Map<InfoField<?>, Object> values = new HashMap<>();
    XmlElement.parse(xml, "mcdatainfo")
        .child("mcdata-Params")
        .ifPresent(
            parameters -> {
              // Releases differ on which fields are extensions, so each is taken from either place.
              read(parameters, values);
              for (XmlElement child : parameters.children()) {
                if (child.name().equals("anyExt")) {
                  read(child, values);
                }
              }
            });
    return new McDataInfo(values);
  }

  public <T> Optional<T> get(InfoField<T> field) {
    return Optional.ofNullable(field.type.cast(values.get(field)));
  }

  /** A null value leaves the field out. */
  public <T> McDataInfo with(InfoField<T> field, @Nullable T value) {
    Map<InfoField<?>, Object> changed = new HashMap<>(values);
    changed.compute(field, (key, old) -> value);
    return new McDataInfo(changed);
  }

  /** Throws {@link MalformedException} if it names nobody. */
  public McDataId caller() {
    return get(InfoField.CALLING_USER)
        .orElseThrow(() -> new MalformedException("the request does not say whom it is from"));
  }

  public Aliasing aliasing() {
    return new Aliasing(
        get(InfoField.ALIAS).orElse(null), get(InfoField.CALLED_ALIAS).orElse(null));
  }

  public McDataInfo with(Aliasing aliases) {
    return aliases.equals(Aliasing.NONE)
        ? this
        : with(InfoField.ALIAS, aliases.from()).with(InfoField.CALLED_ALIAS, aliases.to());
  }

  public Part toPart() {
    XmlWriter out = new XmlWriter().start("mcdatainfo", "xmlns", NAMESPACE).start("mcdata-Params");
    write(out, InfoField.PARAMETERS);
    if (!Collections.disjoint(values.keySet(), InfoField.EXTENSIONS)) {
      write(out.start("anyExt"), InfoField.EXTENSIONS);
    }
    return out.toPart(MediaTypes.INFO);
  }

  private void write(XmlWriter out, List<InfoField<?>> fields) {
    for (InfoField<?> field : fields) {
      Object value = values.get(field);
      if (value != null && field.wrapper == null) {
        out.start(field.element).text(value.toString()).end();
      } else if (value != null && field.wrapper != null) {
        out.start(field.element, "type", "Normal")
            .start(field.wrapper)
            .text(value.toString())
            .end()
            .end();
      }
    }
  }

  /** Takes a value with or without its wrapper, since radios differ on which fields have one. */
  private static void read(XmlElement parent, Map<InfoField<?>, Object> into) {
    for (XmlElement element : parent.children()) {
      InfoField<?> field = InfoField.BY_ELEMENT.get(element.name());
      String value = valueOf(element);
      if (field != null && !value.isEmpty()) {
        into.putIfAbsent(field, field.parse.apply(value));
      }
    }
  }

  private static String valueOf(XmlElement element) {
    for (XmlElement child : element.children()) {
      if (child.name().startsWith("mcdata")) {
        return child.text();
      }
    }
    return element.text();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof McDataInfo that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** Names the fields only, because one may be a token. */
  @Override
  public String toString() {
    return "McDataInfo" + values.keySet();
  }
}

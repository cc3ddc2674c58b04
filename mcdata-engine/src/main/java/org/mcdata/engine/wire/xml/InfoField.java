package org.mcdata.engine.wire.xml;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Identities;

/** One element of the info body (TS 24.282 annex D.1), and the type of its value. */
public final class InfoField<T> {
  public static final InfoField<String> ACCESS_TOKEN = string("mcdata-access-token");
  public static final InfoField<String> REQUEST_TYPE = plain("request-type");

  /** Going up, the target group or the user's own ID; coming down, the recipient. */
  public static final InfoField<McDataId> REQUEST_URI = uri("mcdata-request-uri");

  public static final InfoField<McDataId> CALLING_USER = uri("mcdata-calling-user-id");
  public static final InfoField<McDataId> CALLED_PARTY = uri("mcdata-called-party-id");
  public static final InfoField<McDataId> CALLING_GROUP = uri("mcdata-calling-group-id");
  public static final InfoField<String> CLIENT_ID = string("mcdata-client-id");

  /** The children of {@code mcdata-Params}, in the order of the schema. */
  static final List<InfoField<?>> PARAMETERS =
      List.of(
          ACCESS_TOKEN,
          REQUEST_TYPE,
          REQUEST_URI,
          CALLING_USER,
          CALLED_PARTY,
          CALLING_GROUP,
          CLIENT_ID);

  final String element;
  final @Nullable String wrapper;
  final Class<T> type;
  final Function<String, T> parse;

  private InfoField(
      String element, @Nullable String wrapper, Class<T> type, Function<String, T> parse) {
    this.element = element;
    this.wrapper = wrapper;
    this.type = type;
    this.parse = parse;
  }

  private static InfoField<String> plain(String element) {
    return new InfoField<>(element, null, String.class, text -> text);
  }

  private static InfoField<String> string(String element) {
    return new InfoField<>(element, "mcdataString", String.class, text -> text);
  }

  private static InfoField<McDataId> uri(String element) {
    return new InfoField<>(element, "mcdataURI", McDataId.class, Identities::parse);
  }

  @Override
  public String toString() {
    return element;
  }
}

package org.mcdata.engine.wire.xml;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.MalformedException;

/** One element of the info body (TS 24.282 annex D.1), and the type of its value. */
public final class InfoField<T> {
  public static final InfoField<String> ACCESS_TOKEN = string("mcdata-access-token");
  public static final InfoField<String> REQUEST_TYPE = plain("request-type");

  /** Going up, the target group or the user's own ID; coming down, the recipient. */
  public static final InfoField<McDataId> REQUEST_URI = uri("mcdata-request-uri");

  public static final InfoField<McDataId> CALLING_USER = uri("mcdata-calling-user-id");
  public static final InfoField<McDataId> CALLED_PARTY = uri("mcdata-called-party-id");
  public static final InfoField<McDataId> CALLING_GROUP = uri("mcdata-calling-group-id");
  public static final InfoField<Boolean> ALERT = flag("alert-ind", "mcdataBoolean");

  /** Whose alert another user is cancelling. */
  public static final InfoField<McDataId> ORIGINATED_BY = uri("originated-by");

  public static final InfoField<String> CLIENT_ID = string("mcdata-client-id");

  /** In the answer to a discovery, the content server's URL. */
  public static final InfoField<String> CONTROLLER =
      new InfoField<>("mcdata-controller-psi", "mcdataURI", String.class, text -> text);

  public static final InfoField<Boolean> PRE_ESTABLISHED =
      flag("pre-established-session-ind", null);
  public static final InfoField<String> COMMUNICATION_STATE = plain("mcdata-communication-state");
  public static final InfoField<Boolean> EMERGENCY = flag("emergency-ind", null);
  public static final InfoField<Boolean> IMMINENT_PERIL = flag("imminentperil-ind", null);
  public static final InfoField<Boolean> ALERT_RECEIVED = flag("alert-ind-rcvd", null);
  public static final InfoField<String> ORGANISATION = plain("mc-org");

  static final InfoField<Boolean> STORE_ALL_DIRECT =
      flag("store-all-private-comms-in-msgstore", null);
  static final InfoField<Boolean> STORE_ALL_GROUPS =
      flag("store-all-group-comms-in-msgstore", null);
  static final InfoField<String> STORE_SOME_DIRECT =
      plain("store-specific-private-comms-in-msgstore");
  static final InfoField<String> STORE_SOME_GROUPS =
      plain("store-specific-group-comms-in-msgstore");

  /** Our own, for the deposit file indication of TS 23.282 7.5.2.1.5. */
  public static final InfoField<Boolean> DEPOSIT_FILE = flag("deposit-file-ind", null);

  /** Our own: these DELIVERED reports are the server's, for messages that are only in a store. */
  public static final InfoField<Boolean> DEPOSITED = flag("deposited-ind", null);

  /** The one that the sender speaks as. */
  public static final InfoField<McDataId> ALIAS = uri("functional-alias-URI");

  public static final InfoField<McDataId> CALLED_ALIAS = uri("called-functional-alias-URI");
  public static final InfoField<Boolean> CALL_TO_ALIAS = flag("call-to-functional-alias-ind", null);
  public static final InfoField<McDataId> REPORTING_USER = uri("mcdata-reporting-uri");
  public static final InfoField<String> CRITERIA = plain("comn-participants-criteria");
  static final InfoField<Boolean> AD_HOC_EMERGENCY = flag("adhoc-emergency-ind", null);
  public static final InfoField<Boolean> AD_HOC_ALERT = flag("adhoc-alert-ind", null);
  public static final InfoField<Boolean> AD_HOC_ALERT_RECEIVED = flag("adhoc-alert-ind-rcvd", null);

  /** The children of {@code mcdata-Params}, in the order of the schema. */
  static final List<InfoField<?>> PARAMETERS =
      List.of(
          ACCESS_TOKEN,
          REQUEST_TYPE,
          REQUEST_URI,
          CALLING_USER,
          CALLED_PARTY,
          CALLING_GROUP,
          ALERT,
          ORIGINATED_BY,
          CLIENT_ID,
          CONTROLLER);

  /** The children of {@code anyExt}. */
  static final List<InfoField<?>> EXTENSIONS =
      List.of(
          EMERGENCY,
          IMMINENT_PERIL,
          ALERT_RECEIVED,
          ORGANISATION,
          PRE_ESTABLISHED,
          COMMUNICATION_STATE,
          STORE_ALL_DIRECT,
          STORE_ALL_GROUPS,
          STORE_SOME_DIRECT,
          STORE_SOME_GROUPS,
          DEPOSIT_FILE,
          DEPOSITED,
          ALIAS,
          CALLED_ALIAS,
          CALL_TO_ALIAS,
          REPORTING_USER,
          CRITERIA,
          AD_HOC_EMERGENCY,
          AD_HOC_ALERT,
          AD_HOC_ALERT_RECEIVED);

  static final Map<String, InfoField<?>> BY_ELEMENT =
      Stream.concat(PARAMETERS.stream(), EXTENSIONS.stream())
          .collect(Collectors.toUnmodifiableMap(field -> field.element, field -> field));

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

  private static InfoField<Boolean> flag(String element, @Nullable String wrapper) {
    return new InfoField<>(
        element,
        wrapper,
        Boolean.class,
        text ->
            switch (text.toLowerCase(Locale.ROOT)) {
              case "true", "1" -> true;
              case "false", "0" -> false;
              default -> throw new MalformedException(element + " is neither true nor false");
            });
  }

  private static InfoField<McDataId> uri(String element) {
    return new InfoField<>(element, "mcdataURI", McDataId.class, Identities::parse);
  }

  @Override
  public String toString() {
    return element;
  }
}

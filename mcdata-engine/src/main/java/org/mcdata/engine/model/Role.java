package org.mcdata.engine.model;

/** A user's part in the site, which sets the defaults for their permissions. */
public enum Role {
  FIELD,
  DISPATCHER,
  ADMINISTRATOR;

  public boolean grants(Permission permission) {
    return switch (permission) {
      case TRANSMIT,
          RAISE_ALERT,
          CANCEL_OWN_ALERT,
          GROUP_EMERGENCY,
          ONE_TO_ONE_EMERGENCY,
          IMMINENT_PERIL,
          USE_STORE,
          STORE_DIRECT_MESSAGES,
          CHOOSE_STORAGE,
          START_AD_HOC,
          JOIN_AD_HOC,
          AD_HOC_ALERT,
          OFF_NETWORK,
          IP_CONNECTIVITY ->
          true;
      case SEE_PRESENCE,
          SEE_DELIVERY_HISTORY,
          CANCEL_ANY_ALERT,
          END_ANY_GROUP_STATE,
          HANDLE_ALARMS,
          RELEASE_COMMUNICATIONS,
          DECIDE_EXTENSIONS,
          READ_STORES,
          PLACE_HOLDS,
          SEE_LOCATION,
          TAKE_OVER_ALIAS,
          AFFILIATE_OTHERS,
          SUGGEST_AFFILIATION,
          BROADCAST,
          REGROUP,
          MANAGE_AD_HOC,
          MANAGE_IP_LINKS ->
          this != FIELD;
      case READ_JOURNAL, CONFIGURE -> this == ADMINISTRATOR;
    };
  }
}

package org.mcdata.engine.model;

/** What a user profile can allow (TS 23.282 annex A.3). */
public enum Permission {
  TRANSMIT,
  /** See who is signed in, and to which groups they are affiliated. */
  SEE_PRESENCE,
  /** Ask who has a message that someone else sent to one of this user's groups. */
  SEE_DELIVERY_HISTORY,
  READ_JOURNAL,
  RAISE_ALERT,
  CANCEL_OWN_ALERT,
  CANCEL_ANY_ALERT,
  GROUP_EMERGENCY,
  ONE_TO_ONE_EMERGENCY,
  IMMINENT_PERIL,
  /** End a group's emergency or imminent peril that someone else started. */
  END_ANY_GROUP_STATE,
  /** See, own and declare alarms. */
  HANDLE_ALARMS,
  /** See every communication, release it, and remove files. A profile's list may say of whom. */
  RELEASE_COMMUNICATIONS,
  DECIDE_EXTENSIONS,
  /**
   * Read the stores and fetch the files of users who share a group, and read those groups' record.
   */
  READ_STORES,
  /** Have an account in the message store. */
  USE_STORE,
  STORE_DIRECT_MESSAGES,
  /** Choose what is stored in it. */
  CHOOSE_STORAGE,
  /** Place holds on one's groups, and lift one's own. */
  PLACE_HOLDS,
  /** See positions and tracks, ask for a position, keep zones, and choose users by area. */
  SEE_LOCATION,
  TAKE_OVER_ALIAS,
  /** Affiliate other members of one's groups, and de-affiliate them. */
  AFFILIATE_OTHERS,
  SUGGEST_AFFILIATION,
  /** Send in a broadcast group that does not list who may, and form one. */
  BROADCAST,
  /** Join one's groups into one, and part them again. */
  REGROUP,
  START_AD_HOC,
  JOIN_AD_HOC,
  AD_HOC_ALERT,
  /** See, change and release ad hoc groups that others have formed. */
  MANAGE_AD_HOC,
  /** Talk directly to other devices when there is no server. */
  OFF_NETWORK,
  /** Carry other equipment's IP traffic. */
  IP_CONNECTIVITY,
  /** Start other users' IP links, and change their priority. */
  MANAGE_IP_LINKS,
  /** Change the site, manage devices, and take backups. */
  CONFIGURE
}

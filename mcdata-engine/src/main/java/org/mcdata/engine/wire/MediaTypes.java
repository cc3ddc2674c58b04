package org.mcdata.engine.wire;

import java.util.Locale;

/** The content types of MCData bodies. */
public final class MediaTypes {
  public static final String INFO = "application/vnd.3gpp.mcdata-info+xml";
  public static final String SIGNALLING = "application/vnd.3gpp.mcdata-signalling";
  public static final String PAYLOAD = "application/vnd.3gpp.mcdata-payload";
  public static final String FILE = "application/vnd.3gpp.mcdata-file";
  public static final String SDP = "application/sdp";
  public static final String RESOURCE_LISTS = "application/resource-lists+xml";
  public static final String LOCATION = "application/vnd.3gpp.mcdata-location-info+xml";
  public static final String PIDF = "application/pidf+xml";
  public static final String POC_SETTINGS = "application/poc-settings+xml";

  private MediaTypes() {}

  /** The type and subtype alone, in lower case. */
  public static String essence(String contentType) {
    int parameters = contentType.indexOf(';');
    String type = parameters < 0 ? contentType : contentType.substring(0, parameters);
    return type.strip().toLowerCase(Locale.ROOT);
  }
}

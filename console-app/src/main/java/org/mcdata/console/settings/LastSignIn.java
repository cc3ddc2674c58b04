package org.mcdata.console.settings;

import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where the user last signed in, and under which name. Texts are empty before the first time. */
public final class LastSignIn {
  private static final Pattern HOST_AND_PORT = Pattern.compile("(\\S+):([0-9]{1,5})");
  private static final int MAX_PORT = 0xFFFF;

  private final Preferences preferences;

  public LastSignIn(Preferences preferences) {
    this.preferences = preferences;
  }

  /** Whether it was to the control room on this PC. */
  public boolean wasHere() {
    return preferences.flag(Preference.HOSTING, false);
  }

  /** As the form shows them. */
  public static String textOf(List<URI> servers) {
    return servers.stream().map(URI::toString).collect(Collectors.joining(", "));
  }

  public String server() {
    return preferences.text(Preference.SERVER);
  }

  public String user() {
    return preferences.text(Preference.USER);
  }

  /** Where SIP went, if it was for this server and had to be given. */
  public @Nullable InetSocketAddress sipFor(List<URI> servers) {
    Matcher sip = HOST_AND_PORT.matcher(preferences.text(Preference.SIP));
    if (!server().equals(textOf(servers)) || !sip.matches()) {
      return null;
    }
    int port = Integer.parseInt(sip.group(2));
    return port > MAX_PORT ? null : InetSocketAddress.createUnresolved(sip.group(1), port);
  }

  public void rememberHere(String user) {
    preferences.set(Preference.HOSTING, true);
    preferences.set(Preference.USER, user);
  }

  public void remember(List<URI> servers, @Nullable InetSocketAddress sip, String user) {
    preferences.set(Preference.HOSTING, false);
    preferences.set(Preference.SERVER, textOf(servers));
    preferences.set(Preference.SIP, sip == null ? "" : sip.getHostString() + ':' + sip.getPort());
    preferences.set(Preference.USER, user);
  }
}

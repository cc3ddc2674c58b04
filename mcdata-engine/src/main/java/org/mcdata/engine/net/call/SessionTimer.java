package org.mcdata.engine.net.call;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;

/** Refreshes a call, or gives it up when its peer does not (RFC 4028). */
final class SessionTimer {
  private static final long MIN_SECONDS = 90;

  private static final Pattern REFRESHER = Pattern.compile("(?i);\\s*refresher\\s*=\\s*(ua[cs])");
  private static final long LONGEST_SECONDS = 7_200;
  private static final long MAX_MARGIN_SECONDS = 32;

  private final Scheduler scheduler;
  private final Runnable refresh;
  private final Runnable expire;
  private long seconds;
  private boolean refreshes = true;
  private Scheduler.Timer due = Scheduler.Timer.NONE;

  SessionTimer(Scheduler scheduler, Duration interval, Runnable refresh, Runnable expire) {
    this.scheduler = scheduler;
    this.refresh = refresh;
    this.expire = expire;
    seconds = interval.toSeconds();
  }

  static void check(SipRequest request) {
    if (supports(request)
        && request.headers().seconds("Session-Expires").orElse(MIN_SECONDS) < MIN_SECONDS) {
      throw new Refused(SipResponse.of(422).with("Min-SE", MIN_SECONDS));
    }
  }

  /** For this end's INVITE, re-INVITE or UPDATE. */
  Headers asking(boolean isFirst) {
    String refresher = isFirst ? "" : refreshes ? ";refresher=uac" : ";refresher=uas";
    return Headers.NONE
        .plus("Supported", "timer")
        .plus("Session-Expires", seconds + refresher)
        .plus("Min-SE", MIN_SECONDS);
  }

  /** False if a 422 names no interval that is worth another try. */
  boolean lengthen(SipResponse tooSmall) {
    long least = secondsIn(tooSmall.headers(), "Min-SE", 0);
    boolean worthIt = least > seconds && least <= LONGEST_SECONDS;
    seconds = worthIt ? least : seconds;
    return worthIt;
  }

  /**
   * With a peer that knows no timers, this end refreshes, which shows just as well that it is
   * there.
   */
  void answered(SipResponse success) {
    seconds =
        Math.max(
            MIN_SECONDS,
            Math.min(LONGEST_SECONDS, secondsIn(success.headers(), "Session-Expires", seconds)));
    refreshes = !refresherIn(success.headers()).equals("uas");
    restart();
  }

  /** Gives the headers for the 2xx. */
  Headers answering(SipRequest request) {
    Headers asked = request.headers();
    long least = Math.min(LONGEST_SECONDS, Math.max(MIN_SECONDS, secondsIn(asked, "Min-SE", 0)));
    seconds = Math.max(least, Math.min(seconds, secondsIn(asked, "Session-Expires", seconds)));
    refreshes = !supports(request) || refresherIn(asked).equals("uas");
    restart();
    Headers answer =
        Headers.NONE
            .plus("Supported", "timer")
            .plus("Session-Expires", seconds + (refreshes ? ";refresher=uas" : ";refresher=uac"));
    return supports(request) ? answer.plus("Require", "timer") : answer;
  }

  void restart() {
    due.cancel();
    due =
        refreshes
            ? scheduler.after(Duration.ofSeconds(seconds / 2), refresh)
            : scheduler.after(
                Duration.ofSeconds(seconds - Math.min(MAX_MARGIN_SECONDS, seconds / 3)), expire);
  }

  void stop() {
    due.cancel();
  }

  private static boolean supports(SipRequest request) {
    return request.headers().items("Supported").contains("timer")
        || request.headers().items("Require").contains("timer");
  }

  private static long secondsIn(Headers headers, String name, long otherwise) {
    return headers.token(name).matches("\\d{1,18}")
        ? headers.seconds(name).orElseThrow()
        : otherwise;
  }

  private static String refresherIn(Headers headers) {
    Matcher found = REFRESHER.matcher(headers.first("Session-Expires").orElse(""));
    return found.find() ? found.group(1).toLowerCase(Locale.ROOT) : "";
  }
}

package org.mcdata.engine.server.routing;

import java.util.function.Consumer;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.site.User;

/** One client of a user, from its REGISTER until it goes. */
public interface Device {
  User user();

  /** Empty until the device is authorised for the service. */
  String clientId();

  Flow flow();

  String contactUri();

  /** Whether it takes messages. One that only sends must not empty its user's queue. */
  boolean receives();

  /** As {@link Flow#request}, and the answer or the lack of one shows whether it is still there. */
  void send(SipRequest request, Consumer<SipResponse> answered);
}

package org.mcdata.engine.server.routing;

import java.util.function.Consumer;
import org.mcdata.engine.net.call.Peer;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.site.User;

/** One client of a user, from its REGISTER until it goes. */
public interface Device extends Peer {
  User user();

  /** Empty until the device is authorised for the service. */
  String clientId();

  String contactUri();

  /** Whether it takes messages. One that only sends must not empty its user's queue. */
  default boolean receives() {
    return takes(Service.SDS) || takes(Service.FD);
  }

  boolean takes(Service service);

  /** As {@link Flow#request}, and the answer or the lack of one shows whether it is still there. */
  @Override
  void send(SipRequest request, Consumer<SipResponse> answered);
}

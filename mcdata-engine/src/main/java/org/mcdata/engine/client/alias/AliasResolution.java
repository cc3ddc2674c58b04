package org.mcdata.engine.client.alias;

import java.util.Optional;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.ResourceList;

/** Repeats a request for an alias to the user whom the server's 300 names (TS 23.282 7.4.2.2.2). */
public final class AliasResolution {
  private AliasResolution() {}

  /** Empty unless the response is such a one. The repeat asks for no alias, so it is the last. */
  public static Optional<SipRequest> repeatOf(SipRequest request, SipResponse response) {
    if (response.status() != 300) {
      return Optional.empty();
    }
    try {
      Body body = request.body();
      McDataInfo info = McDataInfo.in(body);
      return McDataInfo.in(response.body())
          .get(InfoField.REQUEST_URI)
          .filter(any -> info.get(InfoField.CALL_TO_ALIAS).isPresent())
          .map(
              holder ->
                  request
                      .again()
                      .with(
                          new Body(
                              body.parts().stream()
                                  .map(
                                      part ->
                                          switch (part.contentType()) {
                                            case MediaTypes.INFO ->
                                                info.with(InfoField.CALL_TO_ALIAS, null)
                                                    .with(
                                                        InfoField.CALLED_ALIAS,
                                                        ResourceList.singleIn(body).orElse(null))
                                                    .toPart();
                                            case MediaTypes.RESOURCE_LISTS ->
                                                ResourceList.of(holder).toPart();
                                            default -> part;
                                          })
                                  .toList())));
    } catch (MalformedException e) {
      return Optional.empty();
    }
  }
}

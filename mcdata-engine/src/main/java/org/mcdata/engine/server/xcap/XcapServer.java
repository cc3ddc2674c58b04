package org.mcdata.engine.server.xcap;

import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.net.http.HttpTransfer;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.net.stream.Source;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.wire.xml.XcapDiff;

/** GET of a whole document (RFC 4825). Nothing can be written this way. */
public record XcapServer(Core core, FileUrls urls, Disk aside) {
  public void profile(ApiCall call) {
    serve(call, XcapDiff.PROFILES + String.join("/", call.arguments()));
  }

  public void group(ApiCall call) {
    serve(call, XcapDiff.GROUPS + call.arguments().get(0));
  }

  public void service(ApiCall call) {
    serve(call, XcapDiff.SERVICE);
  }

  private void serve(ApiCall call, String selector) {
    XcapDocument document =
        XcapDocument.find(core.site(), call.user(), selector)
            .orElseThrow(() -> new HttpRefusal(404, "not_found", "this user has no such document"));
    String tag = '"' + document.tag() + '"';
    Headers headers = Headers.NONE.plus("ETag", tag).plus("Cache-Control", "private, no-cache");
    HttpTransfer transfer = call.http().transfer(core.scheduler());
    if (call.http().header("If-None-Match").filter(known -> known.contains(tag)).isPresent()) {
      transfer.respond(304, headers);
      return;
    }
    String origin = urls.originOf(call.http());
    aside
        .run(() -> document.writer().apply(origin))
        .whenComplete(
            (part, failure) -> {
              if (failure == null) {
                transfer.send(
                    200,
                    headers.plus("Content-Type", part.contentType()),
                    Source.of(part.content()),
                    0,
                    part.content().size());
              } else {
                HttpRefusal.after(failure).answer(call.http());
              }
            });
  }
}

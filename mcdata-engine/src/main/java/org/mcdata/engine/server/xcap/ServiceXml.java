package org.mcdata.engine.server.xcap;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.site.FileConfig;
import org.mcdata.engine.server.site.ServiceConfig;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.XmlWriter;

/** The service's limits as the document of TS 24.484 10.4. */
final class ServiceXml {
  private ServiceXml() {}

  static Part of(Site site) {
    ServiceConfig service = site.service();
    FileConfig files = service.files();
    XmlWriter out =
        new XmlWriter()
            .start("service-configuration-info", "xmlns", "urn:3gpp:ns:mcdataServiceConfig:1.0")
            .start("service-configuration-params", "domain", site.domain())
            .start("common")
            .start("tx-and-rx-control")
            .leaf("time-temp-data-waiting", files.availability())
            .leaf("time-periodic-announcement", files.reminder())
            .end()
            .end()
            .start("on-network")
            .start("tx-and-rx-control")
            .leaf("max-data-size-sds-bytes", service.maxSdsBytes())
            .leaf("max-payload-size-sds-cplane-bytes", service.maxSignallingPayloadBytes())
            .leaf("max-data-size-fd-bytes", XcapDocument.size(files.maxBytes()))
            .leaf("max-data-size-auto-recv-bytes", XcapDocument.size(files.autoReceiveBytes()))
            .end()
            .start("signalling-protection")
            .leaf("confidentiality-protection", false)
            .leaf("integrity-protection", false)
            .end()
            .start("file-availability")
            .leaf("default-file-availability", files.availability().toSeconds())
            .leaf("max-file-availability", files.maxAvailability().toSeconds())
            .end()
            .start("anyExt");
    for (Urgency urgency : Urgency.values()) {
      String[] priority =
          requireNonNull(service.control().resourcePriorities().get(urgency)).split("\\.", 2);
      out.start(urgency.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-resource-priority")
          .leaf("resource-priority-namespace", priority[0])
          .leaf("resource-priority-priority", priority[priority.length - 1])
          .end();
    }
    return out.leaf("max-simultaneous-authorizations", service.maxDevices())
        .toPart("application/vnd.3gpp.mcdata-service-config+xml");
  }
}

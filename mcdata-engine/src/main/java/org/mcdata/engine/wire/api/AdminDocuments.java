package org.mcdata.engine.wire.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.admin.Difference;
import org.mcdata.engine.model.admin.KnownDevice;
import org.mcdata.engine.model.admin.Setting;

/** The bodies of the administrator's calls that are no record of the model. */
public final class AdminDocuments {
  public static final String CHANGES_PATH = "/api/v1/site/changes";

  private AdminDocuments() {}

  public record Settings(List<Setting> settings) {}

  public record Differences(List<Difference> differences) {}

  public record Devices(List<KnownDevice> devices) {}

  /** An {@link ApiError} that also says where the fault is. */
  public record Fault(
      String error,
      @JsonProperty("error_description") String description,
      @Nullable String entry,
      @Nullable String key) {}

  public record ProfileChoice(String chosen) {
    public ProfileChoice {
      requireNonNull(chosen, "chosen must name a profile");
    }
  }
}

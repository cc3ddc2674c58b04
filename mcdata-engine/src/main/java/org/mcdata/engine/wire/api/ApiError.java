package org.mcdata.engine.wire.api;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The body of every HTTP refusal, in the form of RFC 6749 5.2. */
public record ApiError(String error, @JsonProperty("error_description") String description) {}

package org.mcdata.engine.wire;

import org.mcdata.engine.model.Bytes;

/** Octets and their content type: one part of a body, or a whole body. */
public record Part(String contentType, Bytes content) {}

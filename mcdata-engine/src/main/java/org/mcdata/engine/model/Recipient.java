package org.mcdata.engine.model;

/**
 * One of those for whom the server accepted a message.
 *
 * @param asked whether the sender asked this recipient for reports
 */
public record Recipient(McDataId id, boolean asked, DeliveryState state) {}

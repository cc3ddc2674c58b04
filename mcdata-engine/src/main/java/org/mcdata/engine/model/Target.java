package org.mcdata.engine.model;

/** Whom a message is for. */
public sealed interface Target {
  McDataId id();

  /** One user, on all of their devices. */
  record ToUser(McDataId id) implements Target {}

  /**
   * Whoever holds a functional alias when it is sent. The recipient gets it as a direct message.
   */
  record ToAlias(McDataId id) implements Target {}

  /** The affiliated members of a group. */
  record ToGroup(McDataId id) implements Target {}
}

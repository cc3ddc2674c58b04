package org.mcdata.engine.server.site;

/** What an entry of the site configures. The domain and the service are one entry each. */
public enum EntryKind {
  DOMAIN,
  SERVICE,
  USER,
  GROUP,
  ALIAS
}

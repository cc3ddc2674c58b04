/** The certificate that the server presents: making it, reading it, and following its renewals. */
@NullMarked
package org.mcdata.engine.server.certificate;

import org.jspecify.annotations.NullMarked;

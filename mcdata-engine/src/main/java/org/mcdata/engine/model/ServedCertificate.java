package org.mcdata.engine.model;

import java.util.Optional;

/**
 * The certificate that a server presents now.
 *
 * @param own whether the server made it, as opposed to the site giving it
 * @param renewalProblem why what is in the files now has not been taken into use
 */
public record ServedCertificate(
    CertificateInfo info, boolean own, Optional<String> renewalProblem) {}

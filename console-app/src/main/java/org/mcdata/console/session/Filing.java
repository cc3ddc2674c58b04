package org.mcdata.console.session;

/** All that the console does with files. */
public record Filing(
    FileFolder folder, Transfers transfers, Uploads uploads, Downloads downloads) {}

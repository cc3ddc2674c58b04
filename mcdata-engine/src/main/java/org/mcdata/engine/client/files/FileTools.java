package org.mcdata.engine.client.files;

import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.media.Engagements;
import org.mcdata.engine.client.media.MediaLine;
import org.mcdata.engine.client.sds.Reporter;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.stream.Disk;

/** What a transfer works with. */
record FileTools(
    Loop loop,
    Calls calls,
    Disk disk,
    ContentClient content,
    MediaLine line,
    Engagements engagements,
    Reporter reporter,
    OfferBook book) {}

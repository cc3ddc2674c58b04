package org.mcdata.console.coach;

import java.util.concurrent.CompletionStage;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;

/**
 * What the coach has to know of an exercise's story.
 *
 * @param commander whose first direct message asks for a warning
 * @param incident the group that is to be warned
 * @param sought the text of the message that is to be found in the archive
 * @param storyTold after this, no crew will ask for more time
 */
public record Brief(
    McDataId commander, Target incident, String sought, CompletionStage<?> storyTold) {}

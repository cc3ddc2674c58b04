package org.mcdata.console.exercise;

import org.mcdata.engine.model.Position;

/** What a crew says when it is asked what it is doing, or where it is. */
record Situation(String doing, Position position) {}

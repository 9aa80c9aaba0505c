package org.carerota.bench.peers;

import java.util.List;
import org.carerota.io.Outcome;

/** One solver's run on one input: its cost as {@code check} finds it, and how that fell over time. */
record Lap(String input, String solver, double cost, boolean valid, List<Outcome.Point> progress) {}

package org.carerota.job.console;

import java.io.PrintWriter;

/** The process around a run: its clock, its signals, and where it speaks. */
public record Console(Stopwatch stopwatch, StopSignal stopSignal, PrintWriter err, boolean verbose) {}

/**
 * The command line. A command checks its options, reads its input, hands it to a solver, and publishes the result.
 * {@code Exit} turns what goes wrong into a status.
 */
package org.carerota.job.cli;

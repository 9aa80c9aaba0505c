/** Holds carerota against the best solutions in the public benchmarks' repositories. */
package org.carerota.bench.records;

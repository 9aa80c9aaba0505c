/** Set partitioning by a smoothed relaxation and rounding. It knows nothing of home care. */
package org.carerota.operators.partition;

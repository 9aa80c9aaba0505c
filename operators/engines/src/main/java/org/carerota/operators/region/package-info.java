/** Cuts a plan into regions that are problems of their own, and that merge back into a valid plan. */
package org.carerota.operators.region;

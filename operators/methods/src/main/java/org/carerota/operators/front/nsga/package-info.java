/** NSGA-II for the front. */
package org.carerota.operators.front.nsga;

/** The genetic algorithm over routes from an office. */
package org.carerota.operators.routega;

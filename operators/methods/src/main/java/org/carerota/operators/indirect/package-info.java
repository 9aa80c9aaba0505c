/** The genetic algorithm over lists of suitable caregivers. */
package org.carerota.operators.indirect;

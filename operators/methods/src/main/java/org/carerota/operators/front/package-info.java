/** The front of cost against welfare: its archive, its measures, and two searches for it. */
package org.carerota.operators.front;

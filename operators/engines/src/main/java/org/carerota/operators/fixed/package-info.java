/** The tuned searches for weeks of fixed starts: annealing, and set partitioning over caregivers' loads. */
package org.carerota.operators.fixed;

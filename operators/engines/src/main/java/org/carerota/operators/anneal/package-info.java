/** The tuned search for any problem, simulated annealing; and the worker of the (1+λ) algorithm. */
package org.carerota.operators.anneal;

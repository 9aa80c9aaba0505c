/** The exact front of tiny problems, by the augmented ε-constraint method. */
package org.carerota.operators.front.exact;

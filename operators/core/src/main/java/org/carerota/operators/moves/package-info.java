/** Small random changes to a plan under search. Each guesses its price from the rules' hints before it edits. */
package org.carerota.operators.moves;

/** What every search is given and must be: a budget, seeded dice, and the interface of a strategy. */
package org.carerota.operators.search;

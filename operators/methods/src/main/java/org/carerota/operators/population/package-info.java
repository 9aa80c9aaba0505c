/** What the evolutionary methods share: founding, selection and generations. */
package org.carerota.operators.population;

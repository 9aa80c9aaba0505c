/** Chooses starts: pushes visits aside to make room, and slides them to where they cost least. */
package org.carerota.operators.timing;

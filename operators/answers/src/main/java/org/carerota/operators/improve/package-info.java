/**
 * Answers "what is the best that we can do with so few changes?". It searches from a given rota with chains of
 * ejections, within a limit on the changed rows, and sorts what it finds into steps that can be taken one by one.
 */
@API(status = INTERNAL)
package org.carerota.operators.improve;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Answers for a planner who changes a rota by hand: who can take a visit, and how to cover an absence. */
@API(status = INTERNAL)
package org.carerota.operators.cover;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

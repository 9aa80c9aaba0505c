/** The search's side of each rule. Begin with {@code Rule}, {@code Hints} and the list in {@code RuleKind}. */
@API(status = INTERNAL)
package org.carerota.operators.rules;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

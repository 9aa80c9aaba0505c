/** The command {@code serve}: the report with hands, for one planner on their own machine. It starts no Spark. */
@API(status = INTERNAL)
package org.carerota.job.board;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The hybrid metaheuristics for multimodal days. */
package org.carerota.operators.multimodal;

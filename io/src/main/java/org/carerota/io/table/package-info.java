/**
 * Turns files, sheets and folders of parts into tables of text, whoever saved or typed them. A file becomes a grid of
 * cells; its header is found; its rows are brought into our form. What the rows mean is left to the package read.
 */
@API(status = DEPRECATED)
package org.carerota.io.table;

import static org.apiguardian.api.API.Status.DEPRECATED;

import org.apiguardian.api.API;

package org.carerota.job.cli;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The local disk as {@code silent://}, which lists its files and times out on reading one. */
public final class SilentStore extends RawLocalFileSystem {
    @Override
    public URI getUri() {
        return URI.create("silent:///");
    }

    @Override
    public FSDataInputStream open(Path file, int buffer) throws IOException {
        throw new IOException("open " + file, new SocketTimeoutException("Read timed out"));
    }
}

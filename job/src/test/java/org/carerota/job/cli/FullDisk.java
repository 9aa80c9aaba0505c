package org.carerota.job.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** The local disk as {@code full://}, with no room for one file. */
public final class FullDisk extends RawLocalFileSystem {
    static volatile String refused = "nothing";

    @Override
    public URI getUri() {
        return URI.create("full:///");
    }

    @Override
    protected OutputStream createOutputStreamWithMode(Path file, boolean append, FsPermission permission)
            throws IOException {
        if (file.getName().contains(refused)) {
            throw new IOException("No space left on device");
        }
        return super.createOutputStreamWithMode(file, append, permission);
    }
}

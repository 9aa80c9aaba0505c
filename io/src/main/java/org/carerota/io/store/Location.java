package org.carerota.io.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** A file or folder on any store that Hadoop can reach. */
public record Location(FileSystem store, Path path) {
    /** A path without a scheme lies on the configuration's default store. */
    public static Location of(String name, Configuration hadoop) throws IOException {
        Path path = new Path(name);
        String scheme = path.toUri().getScheme();
        if (!"file".equals(scheme == null ? FileSystem.getDefaultUri(hadoop).getScheme() : scheme)) {
            return new Location(path.getFileSystem(hadoop), path);
        }
        // The raw store writes no checksum files beside the user's, and starts without logging anyone in.
        FileSystem local = new LocalDisk();
        local.initialize(URI.create("file:///"), hadoop);
        return new Location(local, path);
    }

    public Location resolve(String child) {
        return new Location(store, new Path(path, new Path(null, null, "./" + child)));
    }

    public String name() {
        return path.getName();
    }

    public boolean exists() throws IOException {
        return store.exists(path);
    }

    public boolean isFolder() throws IOException {
        return exists() && store.getFileStatus(path).isDirectory();
    }

    /** What a folder holds, by name. */
    public List<Location> list() throws IOException {
        return Arrays.stream(store.listStatus(path))
                .map(status -> new Location(store, status.getPath()))
                .sorted(Comparator.comparing(Location::name))
                .toList();
    }

    public InputStream open() throws IOException {
        return store.open(path);
    }

    /** Replaces the file, and makes the folders above it. */
    public OutputStream create() throws IOException {
        return store.create(path, true);
    }

    public void write(byte[] content) throws IOException {
        try (OutputStream out = create()) {
            out.write(content);
        }
    }

    /** Removes a file or an empty folder, if it is there. */
    void delete() throws IOException {
        delete(false);
    }

    void deleteTree() throws IOException {
        delete(true);
    }

    private void delete(boolean recursive) throws IOException {
        if (!store.delete(path, recursive) && exists()) {
            throw new IOException("Cannot delete " + this);
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }

    /** Leaves permissions to the user's umask. Hadoop would start a chmod process for each file, and make it public. */
    private static final class LocalDisk extends RawLocalFileSystem {
        @Override
        public void setPermission(Path file, FsPermission permission) {}
    }
}

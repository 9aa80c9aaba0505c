package org.carerota.io.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.VersionInfo;
import org.carerota.model.settings.BadInput;

/** A file or folder on any store that Hadoop can reach. */
public record Location(FileSystem store, Path path) {
    /** A path without a scheme lies on the configuration's default store. */
    public static Location of(String name, Configuration hadoop) throws IOException {
        Path path = new Path(name);
        String scheme = path.toUri().getScheme();
        if (!"file".equals(scheme == null ? FileSystem.getDefaultUri(hadoop).getScheme() : scheme)) {
            return new Location(connect(path, hadoop), path);
        }
        // The raw store writes no checksum files beside the user's, and starts without logging anyone in.
        FileSystem local = new LocalDisk();
        local.initialize(URI.create("file:///"), hadoop);
        return new Location(local, path);
    }

    private static FileSystem connect(Path path, Configuration hadoop) throws IOException {
        try {
            return path.getFileSystem(hadoop);
        } catch (UnsupportedFileSystemException unknown) {
            throw noConnector(path, unknown);
        } catch (RuntimeException | NoClassDefFoundError failure) {
            if (failure.getCause() instanceof ClassNotFoundException missing) {
                throw noConnector(path, missing);
            }
            throw failure;
        }
    }

    private static BadInput noConnector(Path path, Exception cause) {
        String hadoop = VersionInfo.getVersion();
        String needed = String.valueOf(path.toUri().getScheme()).startsWith("s3")
                ? "S3 is reached as s3a://, with hadoop-aws " + hadoop + " and the AWS SDK that it depends on"
                : "Check the part before ://. The store needs its connector for Hadoop " + hadoop;
        return new BadInput(
                "%s: there is no connector for this store (%s). %s among Spark's jars. See docs/operating/cluster.md."
                        .formatted(path, cause.getMessage(), needed));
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
        } catch (FSError fullDisk) {
            // Hadoop makes an Error of it, which nobody expects of a write, and does not name the file.
            throw new IOException(this + ": "
                    + Objects.requireNonNullElse(fullDisk.getCause(), fullDisk).getMessage());
        }
    }

    /** On a local disk as on an object store, a reader finds the old content or the new, and never a part. */
    void writeAtOnce(byte[] content) throws IOException {
        if (store instanceof LocalDisk disk) {
            Path draft = path.suffix(".new");
            new Location(store, draft).write(content);
            Files.move(disk.pathToFile(draft).toPath(), disk.pathToFile(path).toPath(), StandardCopyOption.ATOMIC_MOVE);
        } else {
            write(content);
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

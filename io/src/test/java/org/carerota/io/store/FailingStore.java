package org.carerota.io.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/** The local disk, without rename, on which every change fails after so many. A write that fails is left half done. */
public final class FailingStore extends FilterFileSystem {
    public interface Work {
        void doIn(Location folder) throws IOException;
    }

    private int changesLeft;

    private FailingStore(Location local, int changes) {
        super(local.store());
        setConf(local.store().getConf());
        changesLeft = changes;
    }

    /** Whether the work gets done within so many changes. */
    public static boolean completes(java.nio.file.Path folder, int changes, Work work) throws IOException {
        Location local = Location.of(folder.toString(), new Configuration(false));
        FailingStore store = new FailingStore(local, changes);
        try {
            work.doIn(new Location(store, local.path()));
        } catch (IOException failure) {
            assertThat(failure).hasMessage("The store has failed.");
            return false;
        }
        assertThat(store.changesLeft).as("no failure is swallowed").isNotNegative();
        return true;
    }

    @Override
    public FSDataOutputStream create(
            Path file,
            FsPermission permission,
            boolean overwrite,
            int buffer,
            short copies,
            long block,
            Progressable progress)
            throws IOException {
        change();
        OutputStream real = fs.create(file, overwrite);
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                real.write(bytes, from, changesLeft > 0 ? length : length / 2);
                change();
            }

            @Override
            public void close() throws IOException {
                real.close();
                change();
            }
        };
        return new FSDataOutputStream(failing, null);
    }

    @Override
    public boolean delete(Path path, boolean recursive) throws IOException {
        if (recursive && exists(path) && getFileStatus(path).isDirectory()) {
            for (Location child : new Location(this, path).list()) {
                delete(child.path(), true);
            }
        }
        change();
        return fs.delete(path, false);
    }

    @Override
    public boolean rename(Path from, Path to) {
        throw new AssertionError("Nothing may rely on rename.");
    }

    private void change() throws IOException {
        if (changesLeft-- <= 0) {
            throw new IOException("The store has failed.");
        }
    }
}

package org.carerota.io.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.apiguardian.api.API;

/** Any file that we read as text may be gzipped, whatever its name. */
@API(status = INTERNAL)
public final class Gzip {
    private static final int BUFFER = 1 << 16;

    private Gzip() {}

    /** What a file holds: its bytes, unpacked if they are gzipped. */
    public static InputStream unpacked(InputStream stored) throws IOException {
        InputStream bytes = new BufferedInputStream(stored, BUFFER);
        byte[] signature = new byte[2];
        bytes.mark(signature.length);
        int length = IOUtils.read(bytes, signature);
        bytes.reset();
        return GzipCompressorInputStream.matches(signature, length) ? new GZIPInputStream(bytes, BUFFER) : bytes;
    }
}

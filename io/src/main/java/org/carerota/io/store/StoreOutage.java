package org.carerota.io.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.InterruptedIOException;
import java.net.BindException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A store has not answered. That says nothing against its files, and the same command may succeed later. */
@API(status = INTERNAL)
public final class StoreOutage extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** By name, since the connector for S3 is not ours to load. */
    private static final Set<String> OF_S3 = Set.of(
            "AWSNoResponseException",
            "AWSServiceThrottledException",
            "AWSStatus500Exception",
            "NoHttpResponseException");

    private StoreOutage(Throwable cause) {
        super(cause);
    }

    /** To be called before a failure to read is blamed on the file. */
    public static void throwIfCauseOf(Throwable failure) {
        if (isCauseOf(failure)) {
            throw new StoreOutage(failure);
        }
    }

    public static boolean isCauseOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof InterruptedIOException
                        || (cause instanceof SocketException && !(cause instanceof BindException))
                        || cause instanceof UnknownHostException
                        || OF_S3.contains(cause.getClass().getSimpleName()));
    }
}

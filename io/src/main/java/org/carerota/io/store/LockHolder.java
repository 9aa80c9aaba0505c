package org.carerota.io.store;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/**
 * The process that has written a lock.
 *
 * @param processTable names the machine, its boot and the container in which the process id holds; empty if unknown
 */
record LockHolder(String processTable, long processId) {
    private static final String FORMAT = "1";

    static LockHolder thisProcess() {
        return new LockHolder(ownProcessTable(), ProcessHandle.current().pid());
    }

    /** A torn file, or one of another format, names nobody, and so has to expire. */
    static LockHolder parse(String text) throws IOException {
        Properties fields = new Properties();
        fields.load(new StringReader(text));
        String id = fields.getProperty("process", "");
        return text.endsWith("\n") && FORMAT.equals(fields.getProperty("format")) && id.matches("\\d{1,18}")
                ? new LockHolder(fields.getProperty("machine", ""), Long.parseLong(id))
                : new LockHolder("", 0);
    }

    String text() {
        return "format=" + FORMAT + "\nmachine=" + processTable + "\nprocess=" + processId + "\n";
    }

    /** Only a process of this machine can be known to have ended. */
    boolean hasEnded() {
        return !processTable.isEmpty()
                && processTable.equals(ownProcessTable())
                && ProcessHandle.of(processId).isEmpty();
    }

    private static String ownProcessTable() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip() + " "
                    + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
        } catch (IOException notLinux) {
            return "";
        }
    }
}

package org.carerota.roads;

import com.google.protobuf.InvalidProtocolBufferException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.carerota.model.settings.BadInput;
import org.openstreetmap.osmosis.osmbinary.Fileformat;

/**
 * A map that is whole and within the limits. GraphHopper trusts the sizes that a file states, so they are checked first.
 *
 * @param stamp changes with the content
 */
record MapFile(Path path, String stamp) {
    /** The most that the PBF format allows. */
    private static final int HEADER_BYTES = 1 << 16;

    private static final int BLOCK_BYTES = 1 << 25;
    private static final int BEGINNING_BYTES = 512;
    private static final Pattern PBF = Pattern.compile("(?s)\\x00{3}.\\n\\tOSMHeader");
    /** With no document type, which could make the parser fetch something. */
    private static final Pattern XML = Pattern.compile("(\\xEF\\xBB\\xBF)?(<\\?xml[^<>]*>)?\\s*<osm[\\s>]");

    static MapFile checked(Path path, long maxBytes) throws IOException {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            String fault = Files.isDirectory(path)
                    ? "it is a folder"
                    : Files.exists(path) ? "it cannot be read" : "there is no such file";
            throw new BadInput(path + ": " + fault + ". --map takes a file on this machine, such as county.osm.pbf.");
        }
        long size = Files.size(path);
        checkSize(path, size, maxBytes);
        CRC32C checksum = new CRC32C();
        try (InputStream in = new BufferedInputStream(new CheckedInputStream(Files.newInputStream(path), checksum))) {
            String beginning = new String(peek(in, BEGINNING_BYTES), StandardCharsets.ISO_8859_1);
            if (PBF.matcher(beginning).lookingAt()) {
                checkBlocks(path, new DataInputStream(in), maxBytes);
            } else if (path.toString().endsWith(".osm")
                    && XML.matcher(beginning).lookingAt()) {
                in.transferTo(OutputStream.nullOutputStream());
            } else {
                throw new BadInput(
                        path
                                + ": it is not an OpenStreetMap extract. Download one that ends in .osm.pbf or .osm, and unpack it if it is zipped.");
            }
        } catch (EOFException | InvalidProtocolBufferException e) {
            throw damaged(path, e);
        }
        return new MapFile(path, size + "-" + Long.toHexString(checksum.getValue()));
    }

    static BadInput damaged(Path path, Throwable cause) {
        BadInput damaged = new BadInput(path + ": the map is damaged or cut short. Download it again.");
        damaged.initCause(cause);
        return damaged;
    }

    private static void checkBlocks(Path path, DataInputStream in, long maxBytes) throws IOException {
        long unpacked = 0;
        while (peek(in, 1).length > 0) {
            Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(read(in, in.readInt(), HEADER_BYTES));
            Fileformat.Blob block = Fileformat.Blob.parseFrom(read(in, header.getDatasize(), BLOCK_BYTES));
            if (!block.hasRaw() && !block.hasZlibData()) {
                throw new BadInput(path
                        + ": it is packed in a way that cannot be read. Save it with the usual compression, zlib.");
            }
            unpacked += within(block.hasRaw() ? block.getRaw().size() : block.getRawSize(), BLOCK_BYTES);
            checkSize(path, unpacked, maxBytes);
        }
    }

    private static void checkSize(Path path, long bytes, long maxBytes) {
        if (bytes > maxBytes) {
            throw new BadInput(
                    "%s: it holds more than %d MB when unpacked. Use a map of a smaller area, such as a county, or raise input.max_megabytes."
                            .formatted(path, maxBytes / RoadSettings.MEGABYTE));
        }
    }

    private static byte[] peek(InputStream in, int length) throws IOException {
        in.mark(length);
        byte[] bytes = in.readNBytes(length);
        in.reset();
        return bytes;
    }

    private static byte[] read(DataInputStream in, int length, int most) throws IOException {
        byte[] bytes = new byte[within(length, most)];
        in.readFully(bytes);
        return bytes;
    }

    private static int within(int length, int most) throws InvalidProtocolBufferException {
        if (length < 0 || length > most) {
            throw new InvalidProtocolBufferException("A block claims " + length + " bytes");
        }
        return length;
    }
}

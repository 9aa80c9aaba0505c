package org.carerota.roads;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/** Draws a map and saves it as PBF. A step is a hundredth of a degree, which at the equator is 1.112 km. */
final class TinyMap {
    static final double STEP_KM = 1.11195;
    static final double STEP_DEGREES = 0.01;
    private static final double UNITS_PER_STEP = 100_000;

    private final List<List<Double>> points = new ArrayList<>();
    private final List<String> words = new ArrayList<>(List.of(""));
    private final Osmformat.PrimitiveGroup.Builder ways = Osmformat.PrimitiveGroup.newBuilder();

    /** Three sides of a square are a street for 30 km/h. The side from (0, 0) to (1, 0) is closed to cars. */
    static TinyMap square() {
        return new TinyMap()
                .way("highway=residential", 0, 0, 0, 1, 1, 1, 1, 0)
                .way("highway=cycleway foot=yes", 0, 0, 1, 0);
    }

    /** @param steps north and east of each point in turn */
    TinyMap way(String tags, double... steps) {
        Osmformat.Way.Builder way = Osmformat.Way.newBuilder().setId(ways.getWaysCount() + 1L);
        for (String tag : tags.split(" ")) {
            way.addKeys(indexIn(words, tag.split("=")[0])).addVals(indexIn(words, tag.split("=")[1]));
        }
        long last = 0;
        for (int i = 0; i < steps.length; i += 2) {
            long id = indexIn(points, List.of(steps[i], steps[i + 1])) + 1L;
            way.addRefs(id - last);
            last = id;
        }
        ways.addWays(way);
        return this;
    }

    Path saveAs(Path file) throws IOException {
        Osmformat.PrimitiveGroup.Builder nodes = Osmformat.PrimitiveGroup.newBuilder();
        for (List<Double> point : points) {
            nodes.addNodes(Osmformat.Node.newBuilder()
                    .setId(nodes.getNodesCount() + 1L)
                    .setLat(Math.round(point.get(0) * UNITS_PER_STEP))
                    .setLon(Math.round(point.get(1) * UNITS_PER_STEP)));
        }
        Osmformat.PrimitiveBlock data = Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(Osmformat.StringTable.newBuilder()
                        .addAllS(words.stream().map(ByteString::copyFromUtf8).toList()))
                .addPrimitivegroup(nodes)
                .addPrimitivegroup(ways)
                .build();
        return save(file, data.toByteArray(), data.getSerializedSize());
    }

    /** A file of one block, which claims to be this large when unpacked. */
    static Path save(Path file, byte[] data, int unpacked) throws IOException {
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            writeBlock(out, "OSMHeader", new byte[0], 0);
            writeBlock(out, "OSMData", data, unpacked);
        }
        return file;
    }

    private static void writeBlock(DataOutputStream out, String type, byte[] data, int unpacked) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream packer = new DeflaterOutputStream(packed)) {
            packer.write(data);
        }
        Fileformat.Blob.Builder content = Fileformat.Blob.newBuilder();
        Fileformat.Blob block = data.length == 0
                ? content.setRaw(ByteString.EMPTY).build()
                : content.setRawSize(unpacked)
                        .setZlibData(ByteString.copyFrom(packed.toByteArray()))
                        .build();
        Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(block.getSerializedSize())
                .build();
        out.writeInt(header.getSerializedSize());
        header.writeTo(out);
        block.writeTo(out);
    }

    private static <T> int indexIn(List<T> known, T item) {
        if (!known.contains(item)) {
            known.add(item);
        }
        return known.indexOf(item);
    }
}

package org.carerota.io.table;

import java.io.IOException;
import java.util.Arrays;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.carerota.io.store.Location;
import org.carerota.model.settings.BadInput;

/** Reads a Parquet file, without Spark. Its first row is numbered 1. */
record ParquetFile(Location file) implements InputFile {
    static Grid read(Location file, String name, TableFiles files) {
        Grid grid = new Grid(name, '.', files.limits());
        ParquetValues values = new ParquetValues(files);
        return TableFiles.parsed(name, "a Parquet file", () -> {
            try (ParquetFileReader reader = ParquetFileReader.open(
                    new ParquetFile(file), ParquetReadOptions.builder().build())) {
                MessageType schema = reader.getFileMetaData().getSchema();
                if (schema.getPaths().stream().anyMatch(path -> path.length > Limits.NESTING)) {
                    throw Limits.tooDeep(name);
                }
                refuseUnknownPacking(reader, name);
                files.limits().checkRows(name, reader.getRecordCount());
                files.limits()
                        .checkBytes(
                                name,
                                reader.getRowGroups().stream()
                                        .mapToLong(BlockMetaData::getTotalByteSize)
                                        .sum());
                grid.add(0, schema.getFields().stream().map(Type::getName).toArray(String[]::new));
                addRows(reader, schema, values, grid);
            }
            return grid;
        });
    }

    private static void refuseUnknownPacking(ParquetFileReader reader, String name) {
        reader.getRowGroups().stream()
                .flatMap(group -> group.getColumns().stream())
                .map(column -> column.getCodec())
                .filter(codec -> codec == CompressionCodecName.BROTLI || codec == CompressionCodecName.LZO)
                .findAny()
                .ifPresent(codec -> {
                    throw new BadInput(
                            "%s: it is compressed with %s, which cannot be read. Save it with Snappy, gzip or Zstandard."
                                    .formatted(name, codec == CompressionCodecName.LZO ? "LZO" : "Brotli"));
                });
    }

    private static void addRows(ParquetFileReader reader, MessageType schema, ParquetValues values, Grid grid)
            throws IOException {
        int number = 0;
        String[] cells = new String[schema.getFieldCount()];
        for (PageReadStore pages = reader.readNextRowGroup(); pages != null; pages = reader.readNextRowGroup()) {
            RecordReader<Group> rows =
                    new ColumnIOFactory().getColumnIO(schema).getRecordReader(pages, new GroupRecordConverter(schema));
            for (long left = pages.getRowCount(); left > 0; left--) {
                Group row = rows.read();
                Arrays.setAll(cells, field -> values.text(row, field));
                grid.add(++number, cells);
            }
        }
    }

    /** The library's messages quote it. */
    @Override
    public String toString() {
        return file.name();
    }

    @Override
    public long getLength() throws IOException {
        return TableFiles.size(file);
    }

    @Override
    public SeekableInputStream newStream() throws IOException {
        return HadoopStreams.wrap(file.store().open(file.path()));
    }
}

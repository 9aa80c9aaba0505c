package org.carerota.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as Spark, Trino and their like leave them. */
class ClusterFormatsTest extends InFolder {
    @ParameterizedTest
    @CsvSource({
        "_delta_log/00000000000000000000.json,delta",
        "metadata/v1.metadata.json,iceberg",
        ".hoodie/hoodie.properties,hudi"
    })
    void aTableWithALogIsRefused(String log, String format) throws IOException {
        write("visits/part-0.csv", OUR_VISITS);
        write("visits/" + log, "{}");
        source("").find(VISITS);

        assertThat(mistakes())
                .singleElement()
                .asString()
                .contains("deleted rows", "spark.read.format(\"" + format + "\")");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Maya \"May\" Holt", "5\"", "a\",b", "\"", "c:\\ \"d\", e\\"})
    void sparksQuotesAreRead(String name) throws IOException {
        // As Spark's CSVOptions.asWriterSettings has them by default.
        CsvWriterSettings spark = new CsvWriterSettings();
        spark.getFormat().setQuoteEscape('\\');
        spark.setQuoteEscapingEnabled(true);
        String line = new CsvWriter(spark).writeRowToString(name, "car");

        assertThat(cells(read(CAREGIVERS, "caregiver,mode\n" + line + "\n"), "caregiver mode"))
                .containsExactly(name + "|car");
    }

    @Test
    void brotliIsNamedWithWhatToUseInstead() throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType("message m { required int32 caregiver; }");
        ParquetFileWriter file = new ParquetFileWriter(
                HadoopOutputFile.fromPath(
                        new Path(folder.resolve("caregivers.parquet").toUri()), new Configuration()),
                schema,
                ParquetFileWriter.Mode.CREATE,
                1024,
                0);
        file.start();
        file.startBlock(1);
        file.startColumn(schema.getColumns().get(0), 1, CompressionCodecName.BROTLI);
        file.writeDataPage(1, 4, BytesInput.fromInt(7), Encoding.RLE, Encoding.RLE, Encoding.PLAIN);
        file.endColumn();
        file.endBlock();
        file.end(Map.of());

        source("").find(CAREGIVERS);

        assertThat(mistakes())
                .containsExactly(
                        "caregivers.parquet: it is compressed with Brotli, which cannot be read. Save it with Snappy, gzip or Zstandard.");
    }

    @Test
    void aStandardCellMayStillEndInABackslash() throws IOException {
        assertThat(cells(read(CAREGIVERS, "caregiver,mode\n\"K\\\",\"car\"\n"), "caregiver mode"))
                .containsExactly("K\\|car");
    }

    @ParameterizedTest
    @CsvSource({"(UUID),00112233-4455-6677-0809-0a0b0c0d0e0f", "'',00112233-4455-6677-8899-aabbccddeeff"})
    void aUuidIsSpelledOut(String annotation, String id) throws IOException {
        writeParquet(
                "caregivers.parquet",
                "fixed_len_byte_array(16) caregiver " + annotation,
                Binary.fromConstantByteArray(HexFormat.of().parseHex(id.replace("-", ""))));

        assertThat(cells(source("").find(CAREGIVERS).orElseThrow(), "caregiver"))
                .containsExactly(id);
    }

    @Test
    void partsNeedNoEnding() throws IOException {
        writeParquet(
                "caregivers/20270121_060000_00007_abcde_0f1e2d3c",
                "binary caregiver (STRING)",
                Binary.fromString("Owen"));
        write("caregivers/000000_0", "caregiver\nMaya\n");
        write("caregivers/README", "Written each Thursday");

        assertThat(cells(source("").find(CAREGIVERS).orElseThrow(), "caregiver"))
                .containsExactly("Maya", "Owen");
        assertThat(findings.warnings()).containsExactly("caregivers/README is not a table, and is not read.");
    }

    private void writeParquet(String file, String field, Binary caregiver) throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType("message caregivers { required " + field + "; }");
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(
                        new org.apache.hadoop.fs.Path(folder.resolve(file).toString()))
                .withType(schema)
                .build()) {
            writer.write(new SimpleGroup(schema).append("caregiver", caregiver));
        }
    }
}

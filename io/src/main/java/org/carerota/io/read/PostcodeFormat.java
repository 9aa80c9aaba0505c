package org.carerota.io.read;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import com.univocity.parsers.csv.UnescapedQuoteHandling;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.carerota.io.table.Csv;
import org.carerota.io.table.Layout;
import org.carerota.io.table.Numbers;
import org.carerota.io.table.Text;
import org.carerota.io.table.Unreadable;
import org.carerota.model.travel.Place;

/**
 * Where a directory of postcodes keeps what we need, as its first line shows.
 *
 * @param isPublished whether it is laid out as the ONS or GeoNames publish theirs
 * @param startsWithPostcode whether nothing but short codes stands before the postcode
 */
record PostcodeFormat(
        char separator,
        int postcode,
        int lat,
        int lon,
        boolean hasHeader,
        boolean isPublished,
        boolean startsWithPostcode) {
    private static final int FIRST_CELLS_LENGTH = 48;
    private static final List<String> ONS_HEADINGS = List.of("pcds", "pcd", "pcd7", "pcd8", "pcd2");
    private static final List<String> HEADINGS = List.of("postcode", "post_code", "postal_code", "zip", "zip_code");
    /** Country, postcode, place, three districts with their codes, latitude, longitude; no header. */
    private static final Pattern GEONAMES =
            Pattern.compile("[A-Z]{2}\t[^\t]+(\t[^\t]*){7}(\t(-?\\d+\\.?\\d*)?){2}(\t\\d?)?\\s*");

    static Optional<PostcodeFormat> of(String firstLine) {
        if (GEONAMES.matcher(firstLine).matches()) {
            return Optional.of(new PostcodeFormat('\t', 1, 9, 10, false, true, true));
        }
        for (char separator : Csv.SEPARATORS) {
            List<String> headings = Arrays.stream(firstLine.split(Pattern.quote("" + separator), -1))
                    .map(heading -> Layout.key(heading.replace("\"", "")))
                    .toList();
            int ons = position(headings, ONS_HEADINGS);
            int postcode = ons >= 0 ? ons : position(headings, HEADINGS);
            int lat = position(headings, List.of("lat", "latitude"));
            int lon = position(headings, List.of("lon", "long", "lng", "longitude"));
            if (postcode >= 0 && lat >= 0 && lon >= 0) {
                return Optional.of(new PostcodeFormat(
                        separator,
                        postcode,
                        lat,
                        lon,
                        true,
                        ons >= 0,
                        ONS_HEADINGS.containsAll(headings.subList(0, postcode + 1))));
            }
        }
        return Optional.empty();
    }

    /** GeoNames quotes nothing, so there a quote is part of a name. */
    CsvParser parser() {
        CsvParserSettings dialect = Csv.dialect(separator);
        dialect.getFormat().setQuote(hasHeader ? '"' : '\0');
        dialect.setUnescapedQuoteHandling(UnescapedQuoteHandling.STOP_AT_DELIMITER);
        dialect.setNullValue("");
        dialect.setEmptyValue("");
        return new CsvParser(dialect);
    }

    /** A directory's lines are long and nearly all unwanted, so no more of them is parsed than has to be. */
    String partWithPostcode(String line) {
        return startsWithPostcode ? line.substring(0, Math.min(line.length(), FIRST_CELLS_LENGTH)) : line;
    }

    String keyIn(List<String> cells) {
        return Postcodes.key(cell(cells, postcode));
    }

    /** Off the map where the row has no coordinates; the ONS then gives a latitude of 99.999999. */
    Place pointIn(List<String> cells) {
        try {
            return new Place(
                    "", Numbers.decimal(cell(cells, lat), -90, 90), Numbers.decimal(cell(cells, lon), -180, 180));
        } catch (Unreadable noCoordinates) {
            return Postcodes.NO_POINT;
        }
    }

    /** Only GeoNames' files mix countries. */
    String countryIn(List<String> cells) {
        return hasHeader ? "" : cell(cells, 0);
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? Text.trim(cells.get(column)) : "";
    }

    private static int position(List<String> headings, List<String> names) {
        return names.stream()
                .mapToInt(headings::indexOf)
                .filter(at -> at >= 0)
                .findFirst()
                .orElse(-1);
    }
}

package org.carerota.job.solve;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.carerota.io.Input;
import org.carerota.model.settings.BadInput;
import org.carerota.operators.improve.ChangeSearch;

/** What --max-changes allows: so many rows, or so many percent of them. */
public record ChangeLimit(BigDecimal amount, boolean isPercent) {
    private static final Pattern SPELLING = Pattern.compile("(\\d+)|(\\d*[.,]?\\d+) ?%");
    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    public static ChangeLimit parse(String text) {
        Matcher parts = SPELLING.matcher(text.strip());
        if (parts.matches() && parts.group(1) != null) {
            return new ChangeLimit(new BigDecimal(parts.group(1)), false);
        }
        return Optional.of(parts)
                .filter(Matcher::matches)
                .map(percent -> new BigDecimal(percent.group(2).replace(',', '.')))
                .filter(percent -> percent.compareTo(ALL) <= 0)
                .map(percent -> new ChangeLimit(percent, true))
                .orElseThrow(() -> new BadInput(
                        "--max-changes is '%s', but must be a number of rows, such as 40, or a share of them up to 100%%, such as 5%%."
                                .formatted(text)));
    }

    /** Refuses an input that has no rota to count changes from. */
    public static void requireRota(Input input) {
        if (input.current().filter(rota -> !rota.stops().isEmpty()).isEmpty()) {
            throw new BadInput("--max-changes needs a rota to improve, and the input has none. Name the caregivers in"
                    + " the visits, add the table current, or give --template ROTA.");
        }
    }

    /** A share is rounded down. */
    int of(int rows) {
        BigDecimal allowed =
                isPercent ? amount.multiply(BigDecimal.valueOf(rows)).movePointLeft(2) : amount;
        return allowed.min(BigDecimal.valueOf(ChangeSearch.NO_LIMIT - 1)).intValue();
    }
}

package org.carerota.job.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a length of time, such as 90s, 5m, 1h30m or 2.5min. A bare number is seconds. */
final class Seconds implements ITypeConverter<Double> {
    private static final String NUMBER = "(\\d+(?:\\.\\d+)?) ?";
    private static final Pattern LENGTH =
            Pattern.compile("(?:%1$sh ?)?(?:%1$sm(?:in)? ?)?(?:%1$s(?:s|sec))?(?:%1$sms)?".formatted(NUMBER));
    private static final double[] SECONDS_IN_UNIT = {3600, 60, 1, 0.001};
    private static final double LONGEST = 30 * 24 * 3600;

    @Override
    public Double convert(String text) {
        String typed = text.strip().toLowerCase(Locale.ROOT);
        Matcher length = LENGTH.matcher(typed.matches(NUMBER) ? typed + "s" : typed);
        double seconds = 0;
        if (length.matches()) {
            for (int unit = 0; unit < SECONDS_IN_UNIT.length; unit++) {
                String count = length.group(unit + 1);
                seconds += count == null ? 0 : Double.parseDouble(count) * SECONDS_IN_UNIT[unit];
            }
        }
        if (seconds <= 0 || seconds > LONGEST) {
            throw new TypeConversionException(
                    "'%s' is not a length of time such as 90s, 5m or 1h30m, of at most 30 days".formatted(text));
        }
        return seconds;
    }
}

package org.carerota.bench.peers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.Outcome;

/** Cost over time as SVG: a panel for each input, and a line for each run. */
final class RacePlot {
    private static final int COLUMNS = 3;
    private static final int WIDTH = 230;
    private static final int HEIGHT = 150;
    private static final int MARGIN = 50;
    /** The top of a panel, as a fraction above the lowest cost that any run found. */
    private static final double TOP = 0.4;

    private static final String OURS = "#0072b2";
    private static final String THEIRS = "#d55e00";

    private RacePlot() {}

    static String of(List<Lap> laps, int seconds) {
        List<List<Lap>> panels = List.copyOf(laps.stream()
                .collect(Collectors.groupingBy(Lap::input, LinkedHashMap::new, Collectors.toList()))
                .values());
        int rows = (panels.size() + COLUMNS - 1) / COLUMNS;
        StringBuilder svg = new StringBuilder(text(
                """
                <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="12">
                <rect width="100%%" height="100%%" fill="white"/>
                <text x="%d" y="18">Cost above the lowest found, over time: <tspan fill="%s">carerota (solid)</tspan>
                and <tspan fill="%s">its peer (dashed)</tspan></text>
                """,
                COLUMNS * (WIDTH + MARGIN) + MARGIN / 2, rows * (HEIGHT + MARGIN) + MARGIN / 2, MARGIN, OURS, THEIRS));
        for (int i = 0; i < panels.size(); i++) {
            svg.append(text(
                            "<g transform=\"translate(%d %d)\">\n",
                            MARGIN + i % COLUMNS * (WIDTH + MARGIN), MARGIN + i / COLUMNS * (HEIGHT + MARGIN)))
                    .append(panel(panels.get(i), seconds))
                    .append("</g>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private static String panel(List<Lap> laps, int seconds) {
        double lowest =
                laps.stream().filter(Lap::valid).mapToDouble(Lap::cost).min().orElse(1);
        StringBuilder panel = new StringBuilder(text(
                """
                <rect width="%1$d" height="%2$d" fill="none" stroke="#999"/>
                <text y="-6" font-weight="bold">%3$s, against %4$s</text>
                <text x="-5" y="10" text-anchor="end">+%5$.0f%%</text><text x="-5" y="%2$d" text-anchor="end">0%%</text>
                <text x="%1$d" y="%2$d" dy="15" text-anchor="end">%6$d s</text><text y="%2$d" dy="15">0 s</text>
                """,
                WIDTH, HEIGHT, laps.get(0).input(), laps.get(laps.size() - 1).solver(), 100 * TOP, seconds));
        for (Lap lap : laps) {
            String points = Stream.concat(lap.progress().stream(), Stream.of(new Outcome.Point(seconds, lap.cost())))
                    .map(point -> text(
                            "%.0f,%.0f",
                            WIDTH * Math.min(1, point.seconds() / seconds),
                            HEIGHT * (1 - Math.max(0, Math.min(1, (point.cost() / lowest - 1) / TOP)))))
                    .distinct()
                    .collect(Collectors.joining(" "));
            boolean ours = lap.solver().equals("carerota");
            panel.append(text(
                    "<polyline fill=\"none\" stroke=\"%s\" stroke-dasharray=\"%s\" points=\"%s\"/>\n",
                    ours ? OURS : THEIRS, ours ? "none" : "4 3", points));
        }
        return panel.toString();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}

package org.carerota.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.Outcome;

/**
 * {@code report.html}: one file that holds its data, styles and scripts, and whose policy forbids fetching anything.
 * Users' text reaches the page only as JSON, which the scripts put into text nodes.
 */
public final class Page {
    private static final String SHARED_SCRIPTS = "elements tables charts measures progress shell";
    private static final String PLAN_SCRIPTS = SHARED_SCRIPTS
            + " rota surnames people overview strip timeline map changes sheet paper caregivers clients find hiring improvements views";

    private Page() {}

    public static String of(Outcome outcome) {
        return assemble("'none'", "", standing(outcome), data(outcome), resources(PLAN_SCRIPTS + " plan", ".js"));
    }

    public static String of(Front front) {
        return assemble(
                "'none'",
                "",
                "front.csv lists the plans.",
                PageData.of(front).forPage(),
                resources(SHARED_SCRIPTS + " front", ".js"));
    }

    /** The same views, for further scripts to start. Those may talk to the server that the page came from. */
    public static String live(Outcome outcome, String moreStyles, String moreScripts) {
        return assemble(
                "'self'", moreStyles, standing(outcome), data(outcome), resources(PLAN_SCRIPTS, ".js") + moreScripts);
    }

    /** The JSON that the scripts draw. */
    public static String data(Outcome outcome) {
        return PageData.of(outcome).forPage();
    }

    private static String standing(Outcome outcome) {
        return Headlines.standing(outcome.input().problem(), outcome.verdict());
    }

    /** The sentence for a browser without scripts holds none of the user's text. */
    private static String assemble(
            String mayConnectTo, String moreStyles, String withoutScripts, String data, String scripts) {
        String styles = resources("page charts print", ".css") + moreStyles;
        return resource("page.html").formatted(mayConnectTo, styles, withoutScripts, data, scripts);
    }

    private static String resources(String names, String ending) {
        return Stream.of(names.split(" ")).map(name -> resource(name + ending)).collect(Collectors.joining());
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

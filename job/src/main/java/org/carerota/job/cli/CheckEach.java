package org.carerota.job.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.carerota.io.Input;
import org.carerota.io.report.Explanation;
import org.carerota.io.store.Location;
import org.carerota.io.write.BranchOutcome;
import org.carerota.io.write.BranchOutcome.PlanFigures;
import org.carerota.io.write.BranchesFolder;
import org.carerota.job.solve.Stores;
import org.carerota.model.audit.Verdict;
import org.carerota.model.settings.BadInput;
import picocli.CommandLine;

/** {@code check --each}: one branch after another. */
final class CheckEach {
    private final CheckCommand check;
    private final Optional<String> out;
    private final List<BranchOutcome> outcomes = new ArrayList<>();
    /** By branch, what {@code --json} would print for it alone. */
    private final Map<String, String> verdicts = new HashMap<>();

    CheckEach(CheckCommand check) {
        this.check = check;
        out = Optional.ofNullable(check.out);
    }

    int run(CommandLine command) throws IOException {
        Consumer<String> say = command.getErr()::println;
        List<Branch> branches = check.inputOptions.branches(out, say);
        if (out.isEmpty()) {
            branches.forEach(branch -> outcomes.add(check(branch, branch.voice(say))));
        } else {
            try (BranchesFolder folder = claim(Stores.out(out.get()))) {
                branches.forEach(branch -> outcomes.add(check(branch, branch.voice(say))));
                folder.writeTable(outcomes);
            }
        }
        command.getOut().println(check.json ? json() : BranchesRecap.text(outcomes));
        return Exit.worstOf(outcomes);
    }

    private BranchesFolder claim(Location folder) throws IOException {
        if (Stores.identity(folder).equals(Stores.identity(Stores.in(check.plan)))) {
            throw new BadInput("The reports would replace the plans that are checked. Give another --out.");
        }
        if (!check.overwrite && folder.resolve(BranchOutcome.FILE).exists()) {
            throw new BadInput("%s holds %s. Add --overwrite to replace it, or give another --out."
                    .formatted(folder, BranchOutcome.FILE));
        }
        return BranchesFolder.claim(folder, List.of(), check.inputOptions.overrides);
    }

    private BranchOutcome check(Branch branch, Consumer<String> say) {
        try {
            Input input = check.inputOptions.read(branch, say);
            check.inputOptions.lacks(branch).forEach(warning -> say.accept("Warning: " + warning));
            Optional<String> folder = out.isEmpty() ? out : Optional.of(branch.in(out.get()));
            Verdict verdict = CheckCommand.check(input, branch.neededRotaIn(check.plan), folder, check.overwrite);
            if (check.json) {
                verdicts.put(branch.name(), Explanation.json(input, verdict));
            }
            String faults = verdict.faults().stream()
                    .map(fault -> fault.describe(input.problem()))
                    .collect(Collectors.joining("\n"));
            say.accept(faults);
            return new BranchOutcome(
                    branch.name(),
                    Exit.of(verdict, check.strict),
                    Optional.of(PlanFigures.of(verdict)),
                    faults.lines().findFirst().orElse(""));
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            BranchOutcome failed = branch.failed(failure);
            say.accept(failed.message());
            return failed;
        }
    }

    /** An object with a key for each branch. */
    private String json() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.setHighestNonEscapedChar(Byte.MAX_VALUE).writeStartObject();
            for (BranchOutcome outcome : outcomes) {
                json.writeFieldName(outcome.branch());
                String verdict = verdicts.get(outcome.branch());
                if (verdict == null) {
                    json.writeStartObject();
                    json.writeStringField("error", outcome.message());
                    json.writeEndObject();
                } else {
                    json.writeRawValue(verdict.indent(2).strip());
                }
            }
            json.writeEndObject();
        }
        return text.toString();
    }
}

package org.carerota.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.carerota.io.store.Location;
import org.carerota.io.write.BranchOutcome;
import org.carerota.job.solve.Stores;
import org.carerota.model.settings.BadInput;

/** One of the inputs of {@code --each}. Every path that the command is given holds a folder of its name. */
record Branch(String name) {
    /**
     * The folders in the root, by name.
     *
     * @param others the command's other folders, which may lie there too
     */
    static List<Branch> allIn(String root, List<String> others, Consumer<String> say) throws IOException {
        Set<URI> noBranches = new HashSet<>();
        for (String other : others) {
            noBranches.add(Stores.identity(Stores.in(other)));
        }
        List<Branch> branches = new ArrayList<>();
        for (Location entry : folder(root).list()) {
            if (isHidden(entry) || noBranches.contains(Stores.identity(entry))) {
                continue;
            }
            if (entry.isFolder()) {
                branches.add(new Branch(entry.name()));
            } else if (entry.name().matches("(?i).*\\.(xls.?|json|json\\.gz)")) {
                say.accept(
                        "Warning: %s is no folder, so --each passes it over. If it is a branch, save its tables in a folder."
                                .formatted(entry.name()));
            }
        }
        if (branches.isEmpty()) {
            throw new BadInput(
                    root + " holds no folders. With --each, each branch's tables are in a folder of their own.");
        }
        return branches;
    }

    /** Refuses a path that cannot hold something for each branch. */
    static Location folder(String path) throws IOException {
        Location folder = Stores.in(path);
        if (!folder.isFolder()) {
            throw new BadInput("%s %s, but --each needs a folder that holds a folder for each branch."
                    .formatted(path, folder.exists() ? "is a file" : "does not exist"));
        }
        if (folder.resolve("rota.csv").exists() && folder.resolve("_SUCCESS").exists()) {
            throw new BadInput(
                    "%s is the result of one input, but --each needs a folder for each branch.".formatted(path));
        }
        return folder;
    }

    String in(String root) throws IOException {
        return Stores.in(root).resolve(name).toString();
    }

    /** Its result folder, or else a file of its name, such as {@code north.xlsx}. Empty if there is neither. */
    Optional<String> rotaIn(String root) throws IOException {
        Location folder = Stores.in(root);
        Location result = folder.resolve(name);
        // A run that failed has left a folder with nothing but its own files.
        if (result.isFolder() && !result.list().stream().allMatch(Branch::isHidden)) {
            return Optional.of(result.toString());
        }
        for (String format : List.of(".csv", ".xlsx", ".parquet")) {
            if (folder.resolve(name + format).exists()) {
                return Optional.of(folder.resolve(name + format).toString());
            }
        }
        return Optional.empty();
    }

    /** Where there is none, the path that its reader will miss. */
    String neededRotaIn(String root) throws IOException {
        return rotaIn(root).orElse(in(root));
    }

    /** Has each line of a message begin with its name. */
    Consumer<String> voice(Consumer<String> say) {
        return message -> message.lines().forEach(line -> say.accept(name + ": " + line));
    }

    /** What the command would have said and returned, had it failed so on this branch alone. */
    BranchOutcome failed(Throwable failure) {
        StringWriter message = new StringWriter();
        int status = Exit.failed(failure, new PrintWriter(message), false);
        return new BranchOutcome(
                name, status, Optional.empty(), message.toString().strip());
    }

    private static boolean isHidden(Location file) {
        return file.name().matches("[._~].*");
    }
}

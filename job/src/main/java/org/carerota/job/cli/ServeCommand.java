package org.carerota.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.carerota.io.Input;
import org.carerota.io.read.Request;
import org.carerota.io.store.Location;
import org.carerota.job.board.Board;
import org.carerota.job.board.BoardServer;
import org.carerota.job.solve.Stores;
import org.carerota.model.settings.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Change a rota by hand, on a board in your browser. Starts no Spark.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nExamples:",
            "  carerota serve week plan --out today",
            "  carerota serve week plan/rota.csv --out today --now \"Tue 07:10\" --port 8080"
        })
final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @ParentCommand
    Main main;

    @Mixin
    InputOptions inputOptions;

    @Parameters(index = "1", paramLabel = "ROTA", description = "A rota (CSV, XLSX, Parquet), or a result folder.")
    String rota;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            order = 1,
            description = "Where the board keeps your edits, and where Save writes the result.")
    String out;

    @Option(names = "--port", paramLabel = "N", order = 2, description = "Default: any that is free.")
    int port;

    @Option(
            names = "--overwrite",
            order = 3,
            description = "Replace a finished result in --out, or its edits to another rota or input.")
    boolean overwrite;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandLine command = spec.commandLine();
        PrintWriter err = command.getErr();
        Location folder = Stores.out(out);
        checkOptions(folder);
        inputOptions.overrides.putIfAbsent("input.use_current", "false");
        inputOptions.plan = Optional.of(rota);
        Request request = inputOptions.request();
        inputOptions.now = null;
        // Where both streams go to one file, the address is still its first line.
        StringWriter remarks = new StringWriter();
        Input input = inputOptions.read(new PrintWriter(remarks));
        try (Board board = Board.open(request, input, folder, overwrite);
                BoardServer server = new BoardServer(board, port, failure -> Exit.failed(failure, err, main.verbose))) {
            CountDownLatch stopped = new CountDownLatch(1);
            main.stopSignal().whenRaised(stopped::countDown);
            main.stopSignal().listen();
            boolean isResumed = board.isEdited();
            command.getOut().println(server.address());
            err.print(remarks);
            err.println((isResumed ? "Your earlier edits are back. " : "")
                    + "Open that address in your browser. Ctrl-C stops the board, and keeps your edits.");
            stopped.await();
        }
        return Exit.DONE;
    }

    private void checkOptions(Location folder) throws IOException {
        if (inputOptions.from != null) {
            throw new BadInput("serve takes the rota after the input, and no --from.");
        }
        if (inputOptions.input.matches("(?i).*\\.json(\\.gz)?")) {
            throw new BadInput(inputOptions.input + " is a benchmark file. serve needs tables.");
        }
        if (port < 0 || port > 65_535) {
            throw new BadInput("--port is %d. Give a number up to 65535, or none.".formatted(port));
        }
        if (!folder.store().getUri().getScheme().equals("file")) {
            throw new BadInput("The board keeps its edits on this machine. Give a local folder as --out.");
        }
        URI given = Stores.identity(Stores.out(rota));
        if (Stream.of("", "rota.csv", "rota.xlsx", "rota.parquet")
                .anyMatch(name -> Stores.identity(name.isEmpty() ? folder : folder.resolve(name))
                        .equals(given))) {
            throw new BadInput("Saving would replace the rota that is edited, %s. Give another --out.".formatted(rota));
        }
    }
}

package org.analab.io.program;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.State;
import org.analab.io.gridded.FieldChoice;
import org.analab.io.gridded.GridFile;
import org.analab.io.netcdf.NetcdfWriter;
import org.analab.model.Differenced;
import org.analab.model.Dynamics;
import org.analab.model.ForecastModel;
import org.analab.model.Integrator;

/**
 * A program that takes one step. It is started with no shell, and with two more arguments: the NetCDF file to read,
 * and the one to write, which must hold the same variables on the same grid.
 *
 * @param folder where it runs
 * @param patience how long one step may take
 */
public record ProgramModel(List<String> command, Path folder, Quantity step, Quantity patience)
        implements ForecastModel {
    /** Differences start the program twice for each value, at each step. */
    public static final int MOST_VALUES = 100;

    private static final int LAST_BYTES = 2000;
    private static final int LAST_LINES = 5;

    @Override
    public Dynamics on(State state) {
        return new Differenced(state, MOST_VALUES, (x, time) -> step(state, x, time));
    }

    private double[] step(State state, double[] x, Instant time) {
        try {
            Path scratch = Files.createTempDirectory("analab-model");
            try {
                Path in = scratch.resolve("in.nc");
                Path out = scratch.resolve("out.nc");
                NetcdfWriter.write(in, new Integrator(this, state).fields(x, time));
                run(in, out, scratch.resolve("log"));
                return Integrator.vector(IntStream.range(0, state.names().size())
                        .mapToObj(variable -> read(out, state, variable))
                        .toList());
            } finally {
                try (Stream<Path> files = Files.walk(scratch)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw new AnalabException(
                    name() + " could not be run: " + Text.safe(String.valueOf(e.getMessage())) + ".",
                    "Give the program and each of its arguments as an item of its own, like ['python3', 'step.py'].",
                    e);
        }
    }

    private void run(Path in, Path out, Path log) throws IOException {
        List<String> arguments = new ArrayList<>(command);
        arguments.addAll(List.of(in.toString(), out.toString()));
        Process process = new ProcessBuilder(arguments)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            // A program that asks for input should fail, and not wait.
            process.getOutputStream().close();
            await(process, log);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        if (process.exitValue() != 0) {
            throw new AnalabException(
                    name() + " ended with status " + process.exitValue() + ".",
                    "Correct the program." + lastWords(log));
        }
        if (!Files.exists(out) || Files.size(out) == 0) {
            throw new AnalabException(
                    name() + " wrote no file.",
                    "Its last two arguments are the NetCDF file to read and the one to write." + lastWords(log));
        }
    }

    private void await(Process process, Path log) throws IOException {
        long start = System.nanoTime();
        try {
            while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
                Monitor.checkCancelled();
                if ((System.nanoTime() - start) / 1e9 > patience.value()) {
                    throw new AnalabException(
                            name() + " had not ended after " + patience.inWords() + ", and was stopped.",
                            "If a step needs longer, give a larger timeout:." + lastWords(log));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Monitor.checkCancelled();
        }
    }

    private static String lastWords(Path log) throws IOException {
        try (InputStream text = Files.newInputStream(log)) {
            text.skipNBytes(Math.max(0, Files.size(log) - LAST_BYTES));
            List<String> lines = new String(text.readNBytes(LAST_BYTES), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> "  " + Text.safe(line))
                    .toList();
            return lines.isEmpty()
                    ? ""
                    : " It printed:\n"
                            + String.join("\n", lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size()));
        }
    }

    private Field read(Path out, State state, int variable) {
        // The writer renames a variable whose name NetCDF forbids, or a coordinate has. A lone one needs no name.
        boolean lone = state.names().size() == 1 && GridFile.variables(out).size() == 1;
        Field field = GridFile.field(
                out,
                FieldChoice.of(
                        lone ? Map.of() : Map.of("variable", state.names().get(variable))));
        Grid theirs = field.getGrid();
        Grid ours = state.grid();
        if (theirs.nx() != ours.nx() || theirs.ny() != ours.ny() || theirs.nz() != ours.nz()) {
            throw new AnalabException(
                    name() + " wrote " + Text.quote(field.getName()) + " on another grid (" + theirs + ").",
                    "Write it on the grid that was read (" + ours + ").");
        }
        // A reader may put the levels in another order than the state has them.
        return (ours.nz() > 1 ? field.on(theirs.withLevels(ours.levels())) : field)
                .inUnits(state.units().get(variable));
    }

    private String name() {
        return "The program " + Text.quote(String.join(" ", command));
    }

    @Override
    public String toString() {
        return "command: " + command.stream().map(Text::quote).toList() + ", step: " + step;
    }
}

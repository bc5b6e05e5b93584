package org.analab.dsl.cli;

import java.util.List;
import java.util.stream.Stream;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.dsl.batch.SparkTask;
import org.analab.dsl.session.WrongCall;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * The command line, parsed.
 *
 * @param words all that is not an option: the command, its file and its parameters
 */
record Arguments(
        List<String> words, @Nullable String code, boolean debug, boolean help, boolean version, BatchOptions batch) {
    static Arguments parse(String... line) {
        // Without an option there is nothing to parse, and the parser takes a while to load.
        if (List.of(line).stream().noneMatch(argument -> argument.startsWith("-"))) {
            return new Arguments(
                    List.of(line), null, false, List.of(line).equals(List.of("help")), false, BatchOptions.NONE);
        }
        // Left to itself, the parser starts Groovy's runtime and loads a converter for each of many types.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandSpec command = CommandSpec.create()
                .addOption(withValue("-e", "CODE"))
                .addOption(withValue("--part", "N/COUNT"))
                .addOption(withValue("--spark", "URL"))
                .addOption(OptionSpec.builder(SparkTask.OPTION).build())
                .addOption(OptionSpec.builder("--debug").build())
                .addOption(OptionSpec.builder("-h", "--help").build())
                .addOption(OptionSpec.builder("-V", "--version").build())
                .addPositional(PositionalParamSpec.builder()
                        .type(List.class)
                        .arity("0..*")
                        .build());
        command.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
        try {
            ParseResult parsed = new CommandLine(command).parseArgs(line);
            return new Arguments(
                    parsed.matchedPositionalValue(0, List.of()),
                    parsed.matchedOptionValue("-e", null),
                    parsed.hasMatchedOption("--debug"),
                    parsed.hasMatchedOption("--help"),
                    parsed.hasMatchedOption("--version"),
                    new BatchOptions(
                            parsed.matchedOptionValue("--part", null),
                            parsed.matchedOptionValue("--spark", null),
                            parsed.hasMatchedOption(SparkTask.OPTION)));
        } catch (CommandLine.UnmatchedArgumentException e) {
            String option = e.getUnmatched().get(0);
            throw new WrongCall(
                    "There is no option " + Text.quote(option) + ".",
                    Spelling.advice(option, List.of("-e", "--part", "--spark", "--debug", "--help", "--version")));
        } catch (CommandLine.ParameterException e) {
            throw new WrongCall(Text.safe(String.valueOf(e.getMessage())) + ".", "See analab --help.");
        }
    }

    private static OptionSpec withValue(String name, String label) {
        return OptionSpec.builder(name).type(String.class).paramLabel(label).build();
    }

    /** Those that run the same script with the same parameters. */
    List<String> again() {
        return Stream.concat(code == null ? Stream.of("--") : Stream.of("-e", code, "--"), words.stream())
                .toList();
    }
}

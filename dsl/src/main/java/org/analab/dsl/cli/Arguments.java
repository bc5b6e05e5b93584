package org.analab.dsl.cli;

import java.util.List;
import org.analab.core.Spelling;
import org.analab.core.Text;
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
record Arguments(List<String> words, @Nullable String code, boolean debug, boolean help, boolean version) {
    static Arguments parse(String... line) {
        // Without an option there is nothing to parse, and the parser takes a while to load.
        if (List.of(line).stream().noneMatch(argument -> argument.startsWith("-"))) {
            return new Arguments(List.of(line), null, false, List.of(line).equals(List.of("help")), false);
        }
        // Left to itself, the parser starts Groovy's runtime and loads a converter for each of many types.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandSpec command = CommandSpec.create()
                .addOption(OptionSpec.builder("-e")
                        .type(String.class)
                        .paramLabel("CODE")
                        .build())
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
                    parsed.hasMatchedOption("--version"));
        } catch (CommandLine.UnmatchedArgumentException e) {
            String option = e.getUnmatched().get(0);
            throw new WrongCall(
                    "There is no option " + Text.quote(option) + ".",
                    Spelling.advice(option, List.of("-e", "--debug", "--help", "--version")));
        } catch (CommandLine.ParameterException e) {
            throw new WrongCall(Text.safe(String.valueOf(e.getMessage())) + ".", "See analab --help.");
        }
    }
}

package org.analab.dsl.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.analab.dsl.language.Scope;
import org.analab.dsl.script.Token;
import org.analab.dsl.script.Tokens;
import org.analab.dsl.session.Console;
import org.analab.dsl.session.Session;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;

/** JLine, set up for Groovy rather than for a command shell. */
final class Editor {
    private static final String PROMPT = "analab> ";
    private static final int HISTORY_ENTRIES = 10_000;

    private Editor() {}

    static LineReader on(Terminal terminal, Path history, Session session, Supplier<Scope> scope) {
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName("analab")
                .parser(new GroovyLines())
                .completer((reader, line, candidates) -> candidates.addAll(
                        new Completion(scope.get()).at(line.line().substring(0, line.cursor()))))
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "   ...> ")
                .variable(LineReader.HISTORY_SIZE, HISTORY_ENTRIES)
                .variable(LineReader.HISTORY_FILE_SIZE, HISTORY_ENTRIES)
                .variable(LineReader.BLINK_MATCHING_PAREN, false)
                .option(Option.DISABLE_EVENT_EXPANSION, true)
                .option(Option.HISTORY_REDUCE_BLANKS, false)
                .option(Option.HISTORY_IGNORE_SPACE, false)
                .option(Option.COMPLETE_MATCHER_TYPO, false)
                .option(Option.COMPLETE_IN_WORD, false)
                .option(Option.AUTO_REMOVE_SLASH, false)
                .option(Option.AUTO_PARAM_SLASH, false)
                .option(Option.INSERT_TAB, true);
        if (canKeep(history)) {
            builder.variable(LineReader.HISTORY_FILE, history);
        }
        if (session.getConsole().isColoured()) {
            builder.highlighter(new Colours());
        } else {
            List.of(
                            LineReader.COMPLETION_STYLE_STARTING,
                            LineReader.COMPLETION_STYLE_DESCRIPTION,
                            LineReader.COMPLETION_STYLE_GROUP)
                    .forEach(style -> builder.variable(style, "default"));
        }
        return builder.build();
    }

    static String prompt(Console console) {
        AttributedStyle style = AttributedStyle.BOLD.foreground(AttributedStyle.GREEN);
        return console.isColoured() ? new AttributedString(PROMPT, style).toAnsi() : PROMPT;
    }

    /** With no home to write in, the history lasts for the sitting. */
    private static boolean canKeep(Path history) {
        try {
            Path folder = Files.createDirectories(history.toAbsolutePath().resolveSibling(""));
            return Files.isWritable(Files.exists(history) ? history : folder);
        } catch (IOException e) {
            return false;
        }
    }

    private static final class GroovyLines implements Parser {
        @Override
        public ParsedLine parse(String text, int cursor, ParseContext context) {
            if (context == ParseContext.ACCEPT_LINE && Statements.isUnfinished(text)) {
                List<Token> tokens = Tokens.code(text);
                throw new EOFError(
                        -1, -1, "unfinished", "", Tokens.openBrackets(tokens).size(), null);
            }
            return new Line(text, cursor, Completion.stem(text.substring(0, Math.min(cursor, text.length()))));
        }

        @Override
        public boolean isEscapeChar(char character) {
            return false;
        }
    }

    /** The word is the part before the cursor that a completion replaces. */
    private record Line(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }
    }
}

package org.analab.dsl.script;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lets {@code help 3dvar} and {@code help cost function} go without quotes, though they are no Groovy. */
final class HelpTopics {
    /** A lone name is left to {@link Adjustments}. */
    private static final Pattern LINE = Pattern.compile(
            "(?m)^[ \\t]*(help)[ \\t]+(?!\\p{L}[\\p{L}\\w]*[ \\t]*$)([\\p{L}\\d][-−\\p{L}\\d ]*?)[ \\t]*$");

    private HelpTopics() {}

    static String quoted(String code) {
        Matcher lines = LINE.matcher(code);
        if (!code.contains("help") || !lines.find()) {
            return code;
        }
        // A line inside a string or a comment starts no token.
        Set<Integer> starts = Tokens.of(code).stream().map(Token::start).collect(Collectors.toSet());
        return lines.replaceAll(line -> starts.contains(line.start(1)) ? "help '$2'" : "$0");
    }
}

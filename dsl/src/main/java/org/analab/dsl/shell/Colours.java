package org.analab.dsl.shell;

import static org.jline.utils.AttributedStyle.DEFAULT;

import java.util.List;
import java.util.Set;
import org.analab.dsl.language.Lexicon;
import org.analab.dsl.script.Token;
import org.analab.dsl.script.Tokens;
import org.analab.dsl.word.UnitSuffixes;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Syntax colours, from the terminal's own palette so that they suit a light or a dark background. */
final class Colours extends DefaultHighlighter {
    static final Set<String> KEYWORDS = Set.of(
            "as",
            "assert",
            "break",
            "case",
            "catch",
            "class",
            "continue",
            "def",
            "do",
            "else",
            "enum",
            "false",
            "final",
            "finally",
            "for",
            "if",
            "import",
            "in",
            "instanceof",
            "new",
            "null",
            "record",
            "return",
            "static",
            "switch",
            "throw",
            "true",
            "try",
            "var",
            "while");

    private static final AttributedStyle NUMBER = DEFAULT.foreground(AttributedStyle.CYAN);

    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
        // JLine marks a search match and spells out control characters.
        if (reader.getSearchTerm() != null || buffer.chars().anyMatch(c -> c < ' ' && c != '\n' && c != '\t')) {
            return super.highlight(reader, buffer);
        }
        AttributedStringBuilder coloured = new AttributedStringBuilder();
        List<Token> tokens = Tokens.of(buffer);
        for (int i = 0; i < tokens.size(); i++) {
            coloured.append(buffer, coloured.length(), tokens.get(i).start());
            coloured.append(tokens.get(i).text(), style(tokens, i));
        }
        return coloured.append(buffer, coloured.length(), buffer.length()).toAttributedString();
    }

    private static AttributedStyle style(List<Token> tokens, int index) {
        return switch (tokens.get(index).kind()) {
            case STRING -> DEFAULT.foreground(AttributedStyle.GREEN);
            case NUMBER -> NUMBER;
            case COMMENT -> DEFAULT.faint();
            case NAME -> nameStyle(tokens, index);
            case NEWLINE, SYMBOL -> DEFAULT;
        };
    }

    private static AttributedStyle nameStyle(List<Token> tokens, int index) {
        String name = tokens.get(index).text();
        if (index > 0 && tokens.get(index - 1).is(".")) {
            return UnitSuffixes.names().contains(name) ? NUMBER : DEFAULT;
        }
        if (index + 1 < tokens.size() && tokens.get(index + 1).is(":")) {
            return DEFAULT.foreground(AttributedStyle.YELLOW);
        }
        if (KEYWORDS.contains(name)) {
            return DEFAULT.foreground(AttributedStyle.MAGENTA);
        }
        return Lexicon.names().contains(name) ? DEFAULT.bold().foreground(AttributedStyle.BLUE) : DEFAULT;
    }
}

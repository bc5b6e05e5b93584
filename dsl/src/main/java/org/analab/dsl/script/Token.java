package org.analab.dsl.script;

/**
 * A piece of script, as {@link Tokens} cuts it.
 *
 * @param open whether it is a string or comment that has not been closed
 */
public record Token(Kind kind, String text, int start, boolean open) {
    /** What a token is. Spaces are none. */
    public enum Kind {
        NAME,
        NUMBER,
        STRING,
        COMMENT,
        NEWLINE,
        SYMBOL
    }

    public int end() {
        return start + text.length();
    }

    public boolean is(String other) {
        return text.equals(other);
    }

    /** Whether it is one of these symbols. */
    public boolean isOneOf(String symbols) {
        return kind == Kind.SYMBOL && symbols.contains(text);
    }

    /** A one-line string without its quotes. */
    public String content() {
        return text.substring(1, text.length() - (open ? 0 : 1));
    }
}

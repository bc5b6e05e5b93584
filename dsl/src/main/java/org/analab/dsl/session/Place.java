package org.analab.dsl.session;

import org.analab.core.Text;

/** A line of a script, counted from 1. */
public record Place(Source source, int line) {
    /** The line's text; empty past the end. */
    public String text() {
        return source.text().lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    }

    @Override
    public String toString() {
        return Text.safe(source.name()) + ", line " + (source.linesBefore() + line);
    }
}

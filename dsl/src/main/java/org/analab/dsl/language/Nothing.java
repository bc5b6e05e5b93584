package org.analab.dsl.language;

/** The value of the word {@code none}. */
public enum Nothing {
    NONE;

    @Override
    public String toString() {
        return "none";
    }
}

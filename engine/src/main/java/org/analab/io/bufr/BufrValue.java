package org.analab.io.bufr;

import org.analab.io.bufr.BufrTables.Element;
import org.jspecify.annotations.Nullable;

/** One decoded element: of one subset, or of all the subsets of a compressed message. */
final class BufrValue {
    /** The level of an element that belongs to the whole report. */
    static final int NO_LEVEL = -1;

    final Element element;
    /** The number of its level in a sounding. */
    final int level;

    private final double[] numbers;
    private final @Nullable String[] texts;

    /** One of the arrays is empty. An array of one holds for every subset. */
    BufrValue(Element element, int level, double[] numbers, @Nullable String[] texts) {
        this.element = element;
        this.level = level;
        this.numbers = numbers;
        this.texts = texts;
    }

    /** NaN if it is missing or is text. */
    double number(int subset) {
        return numbers.length == 0 ? Double.NaN : numbers[numbers.length == 1 ? 0 : subset];
    }

    @Nullable
    String text(int subset) {
        return texts.length == 0 ? null : texts[texts.length == 1 ? 0 : subset];
    }
}

package org.analab.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoublePredicate;

/** The words and numbers that stand for a missing value. */
public final class MissingMarks {
    private static final Set<String> WORDS = Set.of(
            "", "na", "n/a", "n.a.", "#n/a", "#na", "<na>", "nan", "-nan", "nat", "null", "none", "nil", "missing", "m",
            "mm", "\\n", "-", "--", "---", "–", "—", "?", ".", "..", "...", "#nv");
    private static final double[] SURE = {
        -999, -999.9, -999.99, -999.999, -9999, -9999.9, -9999.99, -99999, -99999.9, -999999, -9999999, -32767, -32768,
        1e20, -1e20, 1e30, -1e30, 1e35, -1e34, -1e100
    };
    /** These are fair values of some quantities: 999.9 hPa, a flux of -99. */
    private static final double[] DOUBTFUL = {-99, -99.9, -99.99, 999.9, 999.99, 9999, 9999.9, 99999, 99999.9, 999999};
    /** Fair values of still more quantities, and of codes and heights, so they are sought in the variable alone. */
    private static final double[] NINES = {99, 99.9, 99.99, 99.999, 999, 999.999, 9999.99, 99999.99, 9999999};
    /** A column of one such mark throughout is missing if it is at least this long. */
    private static final int FEWEST_ALIKE = 3;
    /** A doubtful mark is one if it is this many times larger than every other number in its column. */
    private static final double FAR = 1.5;
    /** The fill values of NetCDF and of single precision, however they were rounded, lie above this. */
    private static final double FILL = 9e36;

    private final List<String> givenWords;
    private final double[] givenNumbers;
    private final boolean usualNumbers;

    MissingMarks(List<String> given, boolean usualNumbers) {
        this.givenWords = given;
        this.givenNumbers = new double[given.size()];
        Arrays.setAll(givenNumbers, i -> NumberSpelling.parse(given.get(i), '.'));
        this.usualNumbers = usualNumbers;
    }

    /** Whether a number, in single precision or double, is a mark among others of at most this size. */
    public static boolean standsOut(double number, double largestOther) {
        return Math.abs(number) > FAR * largestOther
                && (Math.abs(number) > FILL || Arrays.stream(SURE).anyMatch(mark -> (float) mark == (float) number));
    }

    /** Whether this is a mark among numbers. Asterisks and slashes are those of Fortran and of weather codes. */
    boolean isWord(String text) {
        if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
            return givenWords.contains(text);
        }
        return WORDS.contains(text.toLowerCase(Locale.ROOT))
                || givenWords.contains(text)
                || text.replace('*', ' ').replace('/', ' ').isBlank();
    }

    /** Whether this is a mark among names, where NA and M may be names. */
    boolean isName(String text) {
        return text.isEmpty() || givenWords.contains(text);
    }

    /** Whether the script has said nothing about marks. */
    boolean isUsual() {
        return usualNumbers && givenWords.isEmpty();
    }

    boolean isGiven(double number) {
        return among(givenNumbers, number);
    }

    boolean isSure(double number) {
        return isGiven(number)
                || (usualNumbers && Math.abs(number) >= 999 && (among(SURE, number) || Math.abs(number) > FILL));
    }

    boolean isDoubtful(double number) {
        return usualNumbers && Math.abs(number) >= 99 && among(DOUBTFUL, number);
    }

    /** A copy of a column with NaN for its marks. */
    double[] blank(double[] column) {
        double[] numbers = column.clone();
        double largest = Double.NaN;
        boolean doubts = false;
        for (int row = 0; row < numbers.length; row++) {
            if (isSure(numbers[row])) {
                numbers[row] = Double.NaN;
            } else if (isDoubtful(numbers[row])) {
                doubts = true;
            } else if (Double.isNaN(largest) || Math.abs(numbers[row]) > largest) {
                largest = Math.abs(numbers[row]);
            }
        }
        for (int row = 0; doubts && row < numbers.length; row++) {
            if (isDoubtful(numbers[row]) && Math.abs(numbers[row]) > FAR * largest) {
                numbers[row] = Double.NaN;
            }
        }
        return numbers;
    }

    /**
     * Puts NaN for the likes of 99.0 where they stand far above the other values, and gives the marks that it found.
     *
     * @param share whether the values may be per cent, among which 99 is no mark
     */
    double[] blankNines(double[] values, boolean share) {
        DoublePredicate nines =
                value -> Math.abs(value) >= (share ? 100 : 99) && (among(NINES, value) || among(DOUBTFUL, value));
        if (!usualNumbers || Arrays.stream(values).noneMatch(nines)) {
            return new double[0];
        }
        double largest = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && !nines.test(value))
                .map(Math::abs)
                .max()
                .orElse(
                        Arrays.stream(values).filter(nines).distinct().count() == 1
                                        && Arrays.stream(values).filter(nines).count() >= FEWEST_ALIKE
                                ? 0
                                : Double.NaN);
        DoublePredicate mark = nines.and(value -> Math.abs(value) > FAR * largest);
        double[] found = Arrays.stream(values).filter(mark).distinct().sorted().toArray();
        Arrays.setAll(values, row -> mark.test(values[row]) ? Double.NaN : values[row]);
        return found;
    }

    private static boolean among(double[] marks, double number) {
        for (double mark : marks) {
            if (mark == number) {
                return true;
            }
        }
        return false;
    }
}

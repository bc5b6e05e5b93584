package org.analab.linear;

/**
 * What a matrix is called in print and in a picture. Any part is empty if it is unknown.
 *
 * @param formula such as {@code B − K H B}
 * @param meaning such as {@code gain}
 * @param rows what a row stands for, such as {@code grid point}
 * @param isVector whether a script takes it for a column of numbers, with one index
 */
public record MatrixCaption(String formula, String meaning, String rows, String columns, boolean isVector) {
    public static final MatrixCaption NONE = new MatrixCaption("", "", "", "", false);
    public static final MatrixCaption VECTOR = new MatrixCaption("", "", "", "", true);

    private static final int LONGEST_FORMULA = 40;

    public static MatrixCaption of(String formula, String meaning, String rows, String columns) {
        return new MatrixCaption(formula, meaning, rows, columns, false);
    }

    /** Such as "K (gain)". */
    public String title() {
        return meaning.isEmpty() ? formula : formula + " (" + meaning + ")";
    }

    MatrixCaption plus(MatrixCaption other, boolean subtracted) {
        return new MatrixCaption(
                joined(formula, subtracted ? " − " : " + ", subtracted ? other.factor() : other.formula),
                "",
                rows.isEmpty() ? other.rows : rows,
                columns.isEmpty() ? other.columns : columns,
                isVector || other.isVector);
    }

    MatrixCaption times(MatrixCaption right) {
        return new MatrixCaption(joined(factor(), " ", right.factor()), "", rows, right.columns, right.isVector);
    }

    MatrixCaption scaled(String number) {
        return new MatrixCaption(joined(number, " ", factor()), "", rows, columns, isVector);
    }

    /** Of the transpose or the inverse, whose rows and columns change places. */
    MatrixCaption raised(String superscript) {
        String base = formula.contains(" ") ? "(" + formula + ")" : formula;
        return new MatrixCaption(joined(base, "", superscript), "", /* rows= */ columns, /* columns= */ rows, false);
    }

    private String factor() {
        String outside = formula;
        while (outside.contains("(")) {
            outside = outside.replaceAll("\\([^()]*\\)", "");
        }
        return outside.contains(" + ") || outside.contains(" − ") ? "(" + formula + ")" : formula;
    }

    private static String joined(String left, String sign, String right) {
        String whole = left + sign + right;
        return left.isEmpty() || right.isEmpty() || whole.length() > LONGEST_FORMULA ? "" : whole;
    }
}

package org.analab.observation;

/** What became of a row of observations. */
public enum Status {
    CORRECT(0, "correct"),
    SUSPECT(1, "suspect"),
    REJECTED(2, "rejected"),
    NO_VALUE(3, "missing"),
    NO_POSITION(3, "missing position"),
    NO_HEIGHT(3, "missing height"),
    NO_COVARIATE(3, "missing covariate"),
    NO_SIGMA(3, "missing sigma"),
    OUTSIDE(4, "outside the grid"),
    MASKED(4, "on masked points"),
    REPEAT(4, "repeated"),
    SUPERSEDED(4, "replaced by a later report"),
    FILTERED(4, "filtered by where"),
    EXCLUDED(4, "excluded");

    private final int flag;
    private final String words;

    Status(int flag, String words) {
        this.flag = flag;
        this.words = words;
    }

    /** 0 correct, 1 probably correct, 2 rejected, 3 missing, 4 set aside. */
    public int flag() {
        return flag;
    }

    public boolean isUsed() {
        return flag <= 1;
    }

    @Override
    public String toString() {
        return words;
    }
}

package org.analab.dsl.word;

/** The headings under which help and the reference page list the words, in their order. */
public enum Topic {
    GRIDS("Grids"),
    OBSERVATIONS("Observations"),
    BACKGROUNDS("Backgrounds"),
    COVARIANCES("Background errors"),
    QUALITY("Quality control"),
    SCHEMES("Schemes"),
    MINIMIZERS("Solvers"),
    TIME("Models and time"),
    ENSEMBLES("Ensembles"),
    RESULTS("Plots and files"),
    EXPERIMENTS("What-if and tuning"),
    SESSION("Session");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}

package org.analab.dsl.cli;

/** Starts Groovy on another core. */
final class WarmUp {
    private WarmUp() {}

    static void start(String[] arguments) {}
}

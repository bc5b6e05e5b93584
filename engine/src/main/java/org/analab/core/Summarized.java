package org.analab.core;

/** A list that prints as its own {@code toString}, where Groovy would spell out every item. */
public interface Summarized {}

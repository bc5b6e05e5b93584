package org.analab.observation;

/** What quality control found of one row of one set. */
public record Finding(int set, int row, Status status, String check, String reason) {}

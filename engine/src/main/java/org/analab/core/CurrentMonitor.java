package org.analab.core;

/** Holds the monitor in force, which an interface could only hold in public. */
final class CurrentMonitor {
    static final ThreadLocal<Monitor> OF_THREAD = ThreadLocal.withInitial(() -> Monitor.SILENT);

    private CurrentMonitor() {}
}

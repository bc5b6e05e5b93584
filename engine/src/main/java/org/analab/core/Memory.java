package org.analab.core;

/** Refuses work that cannot fit, before anything is allocated. */
public final class Memory {
    /** The rest of the heap is left to the experiment's own data and to the collector. */
    private static final double USABLE_SHARE = 0.7;

    private Memory() {}

    /** Whether this many doubles fit in the heap. */
    public static boolean fits(double doubles) {
        return 8 * doubles <= USABLE_SHARE * Runtime.getRuntime().maxMemory();
    }

    /** Stops unless this many doubles fit; {@code what} is the subject of the message, and {@code fix} a sentence. */
    public static void require(double doubles, String what, String fix) {
        if (!fits(doubles)) {
            throw new AnalabException(
                    what + " needs about " + size(8 * doubles) + " of memory, and "
                            + size(USABLE_SHARE * Runtime.getRuntime().maxMemory()) + " is available.",
                    fix);
        }
    }

    /** A number of bytes in MB, GB or TB. */
    public static String size(double bytes) {
        if (bytes < 1e9) {
            return Text.number(bytes / 1e6, 3) + " MB";
        }
        return bytes < 1e12 ? Text.number(bytes / 1e9, 3) + " GB" : Text.number(bytes / 1e12, 3) + " TB";
    }
}

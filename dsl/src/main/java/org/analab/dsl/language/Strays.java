package org.analab.dsl.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.core.Monitor;
import org.jspecify.annotations.Nullable;

/** Words that only make a value for a declaration. On a line of its own, {@code drift 'lat'} looks like one. */
public final class Strays {
    private static final Map<String, String> MAKERS = Map.of(
            "background", "drift trend smooth",
            "backgroundError", "gaussian soar exponential gaspariCohn ensemble uncorrelated climatology",
            "transform", "boxCox logarithm logit",
            "mask", "beyond",
            "qualityControl", "range firstGuess leaveOneOut height isolation",
            "observations FILE, robust:", "huber",
            "model", "lorenz63 lorenz96 quasiGeostrophic advection",
            "analyze", "oi psas cvt van vaf var3d var4d cressman barnes enkf etkf letkf",
            "cycle scheme:", "kalman particles");

    private Strays() {}

    /** What is written before this word to declare its value. */
    public static Optional<String> declarationOf(String word) {
        return MAKERS.entrySet().stream()
                .filter(each -> List.of(each.getValue().split(" ", -1)).contains(word))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Takes the value of such a line. A script's own function may have the word's name. */
    public static void dropped(@Nullable Object value, String word) {
        if (value != null && value.getClass().getName().startsWith("org.analab.")) {
            Monitor.current()
                    .warn(word + " does nothing on a line of its own. Write "
                            + declarationOf(word).orElseThrow() + " " + word + "(...).");
        }
    }
}

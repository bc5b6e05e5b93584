package org.analab.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.analab.analysis.Check;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Interpolation;
import org.analab.grid.Lengths;
import org.analab.grid.Location;
import org.analab.observation.ObservationSet;
import org.analab.observation.Observations;
import org.analab.observation.Status;

/** Rejects stations that stand far above or below the grid's terrain, and so cannot speak for their cell. */
record HeightCheck(Quantity within) implements Check {
    @Override
    public String name() {
        return "height";
    }

    @Override
    public List<Verdict> examine(Setup setup, IntPredicate applies) {
        Observations observations = setup.observations();
        double[] terrain = setup.state().terrain();
        if (terrain == null) {
            throw new AnalabException(
                    "height compares each station's elevation with the terrain, and none is declared.",
                    "Declare it, like terrain 'orography.nc'.");
        }
        double limit = Lengths.of(Quantity.Kind.LENGTH, within, "within");
        List<Verdict> verdicts = new ArrayList<>();
        for (int set : observations.setsInUse()) {
            int[] judged =
                    Arrays.stream(observations.inSet(set)).filter(applies).toArray();
            double[] elevations = judged.length == 0
                    ? new double[0]
                    : elevations(observations.sets().get(set).set());
            for (int i : judged) {
                Location at = new Location(
                        observations.sites().i()[i], observations.sites().j()[i], 0);
                double ground = Interpolation.value(setup.state().grid(), terrain, 0, at);
                double own = elevations[observations.rows()[i]];
                if (Double.isNaN(own - ground)) {
                    verdicts.add(new Verdict(
                            i,
                            Status.SUSPECT,
                            (Double.isNaN(own) ? "it has no elevation" : "the terrain has no height there")
                                    + ", so it could not be checked"));
                } else if (Math.abs(own - ground) > limit) {
                    verdicts.add(new Verdict(
                            i,
                            Status.REJECTED,
                            "it stands at " + Text.number(own, 5) + " m and the terrain at " + Text.number(ground, 4)
                                    + " m, and they may differ by " + within.inWords()));
                }
            }
        }
        return verdicts;
    }

    private static double[] elevations(ObservationSet set) {
        if (!set.table().has("elevation")) {
            throw new AnalabException(
                    "height needs the stations' elevations, and " + set.table().source() + " has none.",
                    "Name the column with columns: [elevation: '...'], or give qualityControl the name: of another set.");
        }
        return set.table().numbers("elevation");
    }

    @Override
    public String toString() {
        return "height(within: " + within + ")";
    }
}

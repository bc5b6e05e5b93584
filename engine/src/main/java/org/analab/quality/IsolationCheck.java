package org.analab.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.analab.analysis.Check;
import org.analab.analysis.Setup;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Lengths;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;
import org.analab.observation.Observations;
import org.analab.observation.ScreenedSet;
import org.analab.observation.Status;
import org.jspecify.annotations.Nullable;

/**
 * Rejects stations with too few others nearby for any check to judge them. A neighbour is another station that observes
 * the same variable, in any set. All are judged at once, so one that is rejected still counts for the others.
 */
record IsolationCheck(Quantity radius, int neighbours) implements Check {
    /** Several reports or levels of one station count once. */
    private record Station(@Nullable String name, double x, double y) {}

    @Override
    public String name() {
        return "isolation";
    }

    @Override
    public List<Verdict> examine(Setup setup, IntPredicate applies) {
        Observations observations = setup.observations();
        double reach = Lengths.on(setup.state().grid(), radius, "radius");
        Points all = observations.points();
        List<Verdict> verdicts = new ArrayList<>();
        for (int variable = ScreenedSet.NO_VARIABLE;
                variable < setup.state().names().size();
                variable++) {
            int[] own = observations.ofVariable(variable);
            Set<Station> seen = new HashSet<>();
            Points stations = all.select(Arrays.stream(own)
                    .filter(i -> seen.add(new Station(
                            observations.setOf(i).set().station(observations.rows()[i]),
                            observations.sites().x()[i],
                            observations.sites().y()[i])))
                    .toArray());
            Lazy<PointIndex> index = new Lazy<>(() -> new PointIndex(stations));
            for (int i : Arrays.stream(own).filter(applies).toArray()) {
                Monitor.checkCancelled();
                long others =
                        Arrays.stream(index.get().nearest(all, i, (int) Math.min(stations.size(), neighbours + 1L)))
                                        .filter(near -> all.squaredDistance(i, stations, near) <= reach * reach)
                                        .count()
                                - 1;
                if (others < neighbours) {
                    verdicts.add(new Verdict(
                            i,
                            Status.REJECTED,
                            "it has " + Text.count(others, "other station") + " within " + radius.inWords()
                                    + ", and needs " + neighbours));
                }
            }
        }
        return verdicts;
    }

    @Override
    public String toString() {
        return "isolation(radius: " + radius + ", neighbours: " + neighbours + ")";
    }
}

package org.analab.io.netcdf.stations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.analab.core.Units;
import org.analab.io.time.TimeCount;

/** Which variables are the station and the coordinates: by CF's attributes first, and then by their names. */
final class CfRoles {
    private final List<StationVariable> all;
    private final Set<String> listed;
    private final Map<StationVariable, String> roles = new HashMap<>();

    private CfRoles(List<StationVariable> all) {
        this.all = all;
        listed = all.stream()
                .flatMap(variable -> Arrays.stream(variable.text("coordinates").split("\\s+", -1)))
                .collect(Collectors.toSet());
    }

    /** The name of the column of each variable that has a role. */
    static Map<StationVariable, String> of(List<StationVariable> variables) {
        CfRoles found = new CfRoles(variables);
        found.position("lat", "latitude", "n(orth)?", "lat|latitude|lats|xlat|(station|stn)_?lat(itude)?");
        found.position("lon", "longitude", "e(ast)?", "lon|longitude|lons|long|xlong|(station|stn)_?lon(gitude)?");
        found.assign(
                "station",
                List.of(
                        each -> each.text("cf_role").equals("timeseries_id"),
                        each -> each.text("cf_role").equals("trajectory_id"),
                        each -> each.text("cf_role").equals("profile_id"),
                        each -> each.isNamed("platform_(number|code|id)|station_?identification|wmo_platform_code")));
        found.time();
        found.vertical();
        return found.roles;
    }

    private void position(String role, String standard, String side, String names) {
        Predicate<StationVariable> numeric = each -> !each.isText();
        assign(
                role,
                List.of(
                        numeric.and(each -> each.isStandard(standard)),
                        numeric.and(each -> each.isNamed(names)),
                        numeric.and(each -> each.units().matches("(?i)degrees?_?" + side))));
    }

    private void time() {
        Predicate<StationVariable> counted = each ->
                !each.isText() && TimeCount.hasOrigin(each.units()) && !each.isStandard("forecast_reference_time");
        assign(
                "time",
                List.of(
                        counted.and(each ->
                                each.isStandard("time") || each.text("axis").equals("T")),
                        counted.and(each -> each.isNamed("(valid_?|date_?|obs(ervation)?_?)?time(_?obs)?")),
                        counted));
    }

    private void vertical() {
        Predicate<StationVariable> length =
                each -> !each.isText() && (each.units().isEmpty() || Units.measures(each.units(), "m"));
        assign("pressure", List.of(each -> Units.measures(each.units(), "Pa") && isVertical(each)));
        assign(
                "depth",
                List.of(length.and(each ->
                        each.isStandard("depth") || each.text("positive").equalsIgnoreCase("down"))));
        // To CF, height is above the ground.
        assign("heightAboveGround", List.of(length.and(each -> each.isStandard("height"))));
        assign(
                "elevation",
                List.of(
                        length.and(each -> each.isStandard("altitude|height_above_mean_sea_level")),
                        length.and(each -> each.text("positive").equalsIgnoreCase("up")
                                || each.text("axis").equals("Z")),
                        length.and(each -> each.isStandard("surface_altitude"))));
    }

    private boolean isVertical(StationVariable variable) {
        return variable.text("axis").equals("Z")
                || !variable.text("positive").isEmpty()
                || isCoordinate(variable)
                || variable.isStandard("sea_water_pressure");
    }

    private boolean isCoordinate(StationVariable variable) {
        return listed.contains(variable.name())
                || (variable.dimensions().size() == 1
                        && variable.name().equals(variable.dimensions().get(0).getShortName()));
    }

    /** The first test that any variable passes decides. Of several that pass it, a declared coordinate is taken. */
    private void assign(String role, List<Predicate<StationVariable>> tests) {
        for (Predicate<StationVariable> test : tests) {
            List<StationVariable> fit = all.stream()
                    .filter(each -> !roles.containsKey(each) && test.test(each))
                    .toList();
            if (!fit.isEmpty()) {
                roles.put(fit.stream().filter(this::isCoordinate).findFirst().orElse(fit.get(0)), role);
                return;
            }
        }
    }
}

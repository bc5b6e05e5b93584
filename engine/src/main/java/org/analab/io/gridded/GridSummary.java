package org.analab.io.gridded;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Grid;
import org.analab.io.dataset.Contents;
import org.analab.io.dataset.GridMapping;
import org.analab.io.dataset.Slice;
import org.analab.io.dataset.StoredVariable;
import org.jspecify.annotations.Nullable;

/** What {@code inspect} says of a grid file: its variables, under the grid, times and members that they share. */
final class GridSummary {
    private GridSummary() {}

    static String of(Selection selection) {
        Contents contents = selection.contents();
        List<StoredVariable> shown =
                selection.choice().variable == null ? contents.variables() : selection.candidates();
        StringBuilder text = new StringBuilder(contents.source() + ": " + contents.format() + ", "
                + Text.count(contents.variables().size(), "variable"));
        Map<String, List<StoredVariable>> groups = new LinkedHashMap<>();
        shown.forEach(stored ->
                groups.computeIfAbsent(shared(stored), key -> new ArrayList<>()).add(stored));
        groups.forEach((heading, variables) -> text.append(heading).append(listed(variables)));
        if (shown.size() == 1 && shown.get(0).names().size() > 1) {
            List<String> names = shown.get(0).names();
            text.append("\n  also called ").append(Text.list(names.subList(1, names.size())));
        }
        List<StoredVariable> candidates = selection.candidates();
        return text + "\nRead it like this:\n  " + example(contents, candidates.get(0));
    }

    private static String shared(StoredVariable stored) {
        return "\n  grid     " + grid(stored) + line("time", StoredVariable.distinct(stored.slices(), Slice::time))
                + line("run", StoredVariable.distinct(stored.slices(), Slice::run))
                + line("period", StoredVariable.distinct(stored.slices(), Slice::period))
                + line("member", StoredVariable.distinct(stored.slices(), Slice::member));
    }

    private static String grid(StoredVariable stored) {
        try {
            Grid grid = stored.mesh().get().grid();
            String mapping = grid.projection()
                    .map(projection -> Objects.toString(projection.attributes().get(GridMapping.NAME), ""))
                    .orElse("");
            return grid + (mapping.isEmpty() ? "" : " (" + Text.safe(mapping) + ")");
        } catch (AnalabException unusable) {
            return String.valueOf(unusable.getMessage());
        }
    }

    private static String line(String option, List<?> values) {
        if (values.isEmpty()) {
            return "";
        }
        String count = values.size() > 8 ? " (" + values.size() + ")" : "";
        return "\n  " + padded(values.size() > 1 ? option + "s" : option, 9) + Selection.list(values) + count;
    }

    private static String listed(List<StoredVariable> variables) {
        int nameWidth = variables.stream()
                .mapToInt(stored -> stored.name().length())
                .max()
                .orElse(0);
        int unitsWidth = variables.stream()
                .mapToInt(stored -> units(stored).length())
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder();
        for (StoredVariable stored : variables) {
            String line = padded(stored.name(), nameWidth + 2)
                    + padded(units(stored), unitsWidth + 2)
                    + (stored.description()
                                    + (stored.remark().isEmpty() ? "" : ", " + stored.remark())
                                    + levels(stored, variables.size() == 1))
                            .replaceFirst("^[;,] ", "")
                    + (stored.gridWind() == null
                            ? ""
                            : "; turned to " + (stored.gridWind().alongX() ? "east" : "north"));
            text.append("\n    ").append(Text.safe(line).stripTrailing());
        }
        return text.toString();
    }

    private static String units(StoredVariable stored) {
        return Units.display(stored.units());
    }

    private static String levels(StoredVariable stored, boolean inFull) {
        List<Quantity> levels = StoredVariable.distinct(stored.slices(), Slice::level);
        boolean depth = stored.downward() && levels.stream().allMatch(level -> level.kind() == Quantity.Kind.LENGTH);
        if (levels.size() < 2) {
            return levels.isEmpty() || levels.get(0).value() == 0
                    ? ""
                    : "; at " + (depth ? "depth " : "") + levels.get(0);
        }
        List<String> all = levels.stream().map(Quantity::toString).toList();
        return "; " + Text.count(all.size(), depth ? "depth" : "level") + ": "
                + (inFull || all.size() < 4 ? String.join(", ", all) : all.get(0) + " ... " + all.get(all.size() - 1));
    }

    private static String example(Contents contents, StoredVariable stored) {
        List<Slice> slices = stored.slices();
        StringBuilder line =
                new StringBuilder("background '" + contents.source() + "', variable: " + Text.quote(stored.name()));
        List<Map.Entry<String, Function<Slice, @Nullable Object>>> options = List.of(
                Map.entry("time", Slice::time),
                Map.entry("run", Slice::run),
                Map.entry("period", Slice::period),
                Map.entry("member", Slice::member));
        for (Map.Entry<String, Function<Slice, @Nullable Object>> option : options) {
            List<Object> values = StoredVariable.distinct(slices, option.getValue());
            if (values.size() > 1) {
                line.append(", ").append(option.getKey()).append(": ").append(Selection.spelt(values.get(0)));
                slices = slices.stream()
                        .filter(slice -> values.get(0).equals(option.getValue().apply(slice)))
                        .toList();
            }
        }
        return line.toString();
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}

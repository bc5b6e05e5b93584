package org.analab.plot.colour;

import java.awt.Color;
import java.util.Map;
import java.util.Objects;
import org.analab.core.Units;
import org.analab.grid.Field;
import org.analab.plot.option.Options;
import org.analab.plot.option.PlotOption;

/** Colours along a line from 0 to 1. All but viridis and grey follow Cynthia Brewer's. */
public record Palette(int[] stops, int[] inTerminal) {
    public static final String USUAL = "-ocean";

    /**
     * Each is its stops, and then its colours in a terminal's cube of 6 × 6 × 6. Those are chosen one by one, because
     * rounding would turn a pale blue to lilac and put a band out of order.
     */
    private static final Map<String, String> STOPS = Map.of(
            "viridis",
                    "440154 482878 3e4989 31688e 26828e 1f9e89 35b779 6ece58 b5de2b fde725/101 102 012 022 032 132 142 241 340 440 550",
            "thermal",
                    "4575b4 74add1 abd9e9 e0f3f8 ffffbf fee090 fdae61 f46d43 d73027/013 024 134 245 345 455 554 553 542 531 520 510 400",
            "balance",
                    "2166ac 4393c3 92c5de d1e5f0 f7f7f7 fddbc7 f4a582 d6604d b2182b/013 024 134 245 345 455 555 544 533 522 411 400 300",
            "ocean", "ffffd9 edf8b1 c7e9b4 7fcdbb 41b6c4 1d91c0 2b6cb0/554 453 353 343 243 133 034 024 013",
            "amber", "ffffe5 fff7bc fee391 fec44f fe9929 ec7014 cc4c02/554 553 552 542 541 530 520 410 310",
            "moisture",
                    "8c510a bf812d dfc27d f6e8c3 f5f5f5 c7eae5 80cdc1 35978f 01665e/210 320 431 542 554 555 455 344 233 022 011",
            "rain", "ffffff d9f0c0 a1dab4 6cc5c0 41a8d0 4a86d0 8563c6 b83c9e/555 453 343 243 134 024 013 103 102",
            "grey", "fafafa 606060/555 444 333 222 111");

    /** A minus sign before the name reverses it. */
    static Palette named(String name) {
        boolean reversed = name.startsWith("-");
        String known = Options.chosen("palette", name.substring(reversed ? 1 : 0), PlotOption.PALETTES);
        String[] lists = Objects.requireNonNull(STOPS.get(known)).split("/", -1);
        return new Palette(colours(lists[0], reversed), colours(lists[1], reversed));
    }

    private static int[] colours(String list, boolean reversed) {
        String[] codes = list.split(" ", -1);
        int[] colours = new int[codes.length];
        for (int i = 0; i < codes.length; i++) {
            colours[reversed ? codes.length - 1 - i : i] = codes[i].length() == 6
                    ? Integer.parseInt(codes[i], 16)
                    : codes[i].chars().reduce(0, (rgb, step) -> rgb << 8 | (step == '0' ? 0 : 55 + 40 * (step - '0')));
        }
        return colours;
    }

    /** One that has the terminal's colours, and none between them. */
    Palette indexed() {
        return new Palette(inTerminal, new int[0]);
    }

    public static String suiting(Field.Role role, String units) {
        return switch (role) {
            case DIFFERENCE -> "balance";
            case ERROR -> "amber";
            case VALUE -> !units.isEmpty() && Units.convertible(units, "K") ? "thermal" : USUAL;
        };
    }

    Color at(double fraction) {
        double position = Math.max(0, Math.min(1, fraction)) * (stops.length - 1);
        if (inTerminal.length == 0) {
            return new Color(stops[(int) Math.round(position)]);
        }
        int below = Math.min(stops.length - 2, (int) position);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (stops[below] >> shift) & 255;
            int to = (stops[below + 1] >> shift) & 255;
            rgb |= (int) Math.round(from + (position - below) * (to - from)) << shift;
        }
        return new Color(rgb);
    }
}

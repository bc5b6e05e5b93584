package org.analab.plot.panel;

import java.util.List;
import java.util.stream.IntStream;

/** Chooses how many panels stand in a row, and how large each is. */
public final class FrameSizes {
    private FrameSizes() {}

    public static int columns(List<Panel> panels) {
        int count = panels.size();
        if (panels.stream()
                .allMatch(panel -> panel.view().aspect() > 0 && panel.view().aspect() < 0.4)) {
            return count <= 4 ? 1 : 2;
        }
        return count <= 3 ? count : count == 7 || count == 8 ? 4 : (int) Math.ceil(Math.sqrt(count));
    }

    /** The layout whose height over its width is this shape, or any if that is 0. */
    public static Layout layout(String title, List<Panel> panels, int columns, double shape) {
        boolean maps = panels.stream().anyMatch(panel -> panel.view().aspect() > 0);
        double width = (panels.size() == 1 ? 1 : columns == 1 ? 0.9 : columns == 2 ? 0.7 : 0.56) * (maps ? 500 : 440);
        double height =
                width * (maps ? 0.84 : columns == 1 && panels.size() > 1 ? 0.45 : panels.size() > 1 ? 0.75 : 0.64);
        Layout layout = new Layout(title, panels, columns, width, height);
        double rows = Math.ceil(panels.size() / (double) columns);
        // The margins change a little with the frames, so a few rounds settle the shape.
        for (int round = 0; round < 3 && shape > 0; round++) {
            double wanted = Math.sqrt(layout.width() * layout.height() / shape);
            width = Math.max(60, (maps ? widest(layout, panels.size()) : width) + (wanted - layout.width()) / columns);
            height = Math.max(60, layout.area(0).getHeight() + (wanted * shape - layout.height()) / rows);
            Layout next = new Layout(title, panels, columns, width, height);
            if (maps) {
                return panels.stream().allMatch(panel -> panel.view().aspect() > 0) ? layout : next;
            }
            layout = next;
        }
        return layout;
    }

    private static double widest(Layout layout, int panels) {
        return IntStream.range(0, panels)
                .mapToDouble(index -> layout.area(index).getWidth())
                .max()
                .orElse(0);
    }
}

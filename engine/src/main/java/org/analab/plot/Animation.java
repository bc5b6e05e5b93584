package org.analab.plot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.analab.analysis.Experiment;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.io.file.WholeFile;
import org.analab.plot.colour.ColourRequest;
import org.analab.plot.drawing.Span;
import org.analab.plot.export.Gif;
import org.analab.plot.option.Options;
import org.analab.plot.panel.Panel;
import org.analab.plot.result.AnimationFrames;
import org.analab.plot.view.View;
import org.jspecify.annotations.Nullable;

/** Figures that follow one another on the same colour scales and axes. It never changes, and needs no display. */
public final class Animation {
    private static final int MOST_FRAMES = 500;
    private static final double USUAL_SCALE = 0.75;

    private final String title;
    private final int frames;
    private final int width;
    private final byte[] gif;

    private Animation(String title, List<Figure> figures, double scale, double perSecond) {
        this.title = title;
        frames = figures.size();
        width = (int)
                Math.ceil(scale * figures.stream().mapToInt(Figure::width).max().orElseThrow());
        int height = (int) Math.ceil(
                scale * figures.stream().mapToInt(Figure::height).max().orElseThrow());
        gif = Gif.encode(
                frames,
                index -> {
                    Monitor.step("animate", index, figures.size(), Double.NaN);
                    return figures.get(index).image(width, height, scale);
                },
                perSecond);
    }

    /**
     * Of a list of things to plot or a map from captions to them, of a sweep, or of the iterates of an analysis.
     *
     * @param options those of a {@link Figure}, for every frame
     * @param every 1 for every frame, 2 for every second, and so on
     */
    public static Animation of(
            @Nullable Object subject, Map<String, ?> options, Experiment experiment, int every, double perSecond) {
        List<AnimationFrames.Frame> all = AnimationFrames.of(subject);
        int count = (all.size() + every - 1) / every;
        if (count < 2 || count > MOST_FRAMES) {
            throw new AnalabException(
                    "An animation has from 2 to " + MOST_FRAMES + " frames, and this one would have " + count + ".",
                    count < 2
                            ? "Use plot for one picture."
                            : "Leave some out with every: " + (all.size() + MOST_FRAMES - 1) / MOST_FRAMES + ".");
        }
        String heading = Options.of(options, experiment).text("title").orElse("");
        Map<String, ?> untitled = new HashMap<>(options);
        untitled.remove("title");
        List<Figure> drafts = new ArrayList<>();
        for (int index = 0; index < all.size(); index += every) {
            Monitor.checkCancelled();
            drafts.add(Figure.of(all.get(index).subject().get(), untitled, experiment));
        }
        boolean alike = drafts.stream().map(Figure::getTitle).distinct().count() < count;
        Scales scales = new Scales();
        drafts.forEach(scales::include);
        List<Figure> figures = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            String own = all.get(index * every).caption();
            String caption = own.isEmpty() && alike ? (index * every + 1) + " of " + all.size() : own;
            figures.add(drafts.get(index).with(heading, scales.applied(drafts.get(index), caption)));
        }
        return new Animation(
                heading.isEmpty() ? drafts.get(0).getTitle() : heading,
                figures,
                options.get("size") == null ? USUAL_SCALE : 1,
                perSecond);
    }

    /** What all the frames span: in colour for each kind of value, and along the axes of each chart. */
    private static final class Scales {
        private final Map<ColourRequest.Kind, Span> colours = new HashMap<>();
        private final Map<Integer, Span> xs = new HashMap<>();
        private final Map<Integer, Span> ys = new HashMap<>();

        void include(Figure figure) {
            List<Panel> panels = figure.layout().panels();
            for (int index = 0; index < panels.size(); index++) {
                Panel panel = panels.get(index);
                ColourRequest shading = panel.shading();
                if (shading != null) {
                    colours.merge(shading.kind(), shading.values(), Span::union);
                }
                if (panel.layers() == null) {
                    xs.merge(index, panel.view().x().span(), Span::union);
                    ys.merge(index, panel.view().y().span(), Span::union);
                }
            }
        }

        List<Panel> applied(Figure figure, String caption) {
            List<Panel> panels = new ArrayList<>();
            for (Panel own : figure.layout().panels()) {
                Panel panel = own.titled((own.title() + "\n" + caption).strip());
                ColourRequest shading = panel.shading();
                if (shading != null) {
                    panel = panel.withShading(shading.covering(colours.getOrDefault(shading.kind(), Span.EMPTY)));
                }
                if (panel.layers() == null) {
                    View view = panel.view();
                    panel = panel.withView(view.withAxes(
                            view.x().covering(xs.getOrDefault(panels.size(), Span.EMPTY)),
                            view.y().covering(ys.getOrDefault(panels.size(), Span.EMPTY))));
                }
                panels.add(panel);
            }
            return panels;
        }
    }

    /** Its title, or that of its first frame. */
    public String getTitle() {
        return title;
    }

    public byte[] gif() {
        return gif.clone();
    }

    /** In pixels. */
    @Internal
    public int width() {
        return width;
    }

    /** Refuses a name that is not that of a GIF, before the work is done. */
    @Internal
    public static void requireGif(Path file) {
        String name = String.valueOf(file.getFileName());
        if (!name.toLowerCase(Locale.ROOT).endsWith(".gif")) {
            throw new AnalabException(
                    "An animation cannot be written as " + Text.quote(name) + ".", "End the name with .gif.");
        }
    }

    /** Writes it whole or not at all. */
    public void write(Path file) {
        requireGif(file);
        WholeFile.write(file, out -> out.write(gif));
    }

    @Override
    public String toString() {
        return "An animation of " + Text.count(frames, "frame") + (title.isEmpty() ? "" : ": " + Text.safe(title));
    }
}

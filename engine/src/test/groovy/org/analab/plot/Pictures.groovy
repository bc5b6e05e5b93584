package org.analab.plot

import java.awt.Color
import java.awt.image.BufferedImage
import javax.xml.parsers.DocumentBuilderFactory
import org.analab.analysis.Experiment
import org.analab.core.AnalabException
import org.analab.grid.Axis
import org.analab.grid.Field
import org.analab.grid.Grid
import org.analab.plot.colour.ColourRequest
import org.analab.plot.colour.ColourScale
import org.analab.plot.option.Options
import org.analab.plot.panel.Panel

/** Makes fields from formulas, and reads back what was drawn. */
class Pictures {
    static final Grid DENMARK = Grid.latLon(Axis.regular(53.5, 0.3, 21), Axis.regular(8, 0.6, 21))
    static final Grid SQUARE = Grid.plane(Axis.regular(0, 1, 11), Axis.regular(0, 1, 11), true)

    static Field field(Grid grid, String units = 'K', Closure<Number> formula) {
        Field.of(grid, (0..<grid.size()).collect { formula(grid.position(it)) } as double[], 'T', units)
    }

    static List<Panel> panels(Map options = [:], Object subject) {
        PanelChoice.panels(subject, Options.of(options, Experiment.EMPTY))
    }

    static ColourScale scale(Map options = [:], Object subject) {
        ColourRequest.scales(panels(options, subject)*.shading()).values().first()
    }

    /** The texts of the figure's SVG, which must be well-formed. */
    static List<String> texts(Map options = [:], Object subject) {
        byte[] svg = Figure.of(subject, options).svg().getBytes('UTF-8')
        def document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg))
        def nodes = document.getElementsByTagName('text')
        (0..<nodes.length).collect { nodes.item(it).textContent }
    }

    /** The colours at fractions of the first frame's width, and of its height from the bottom. */
    static List<Color> colours(Figure figure, List<List<Number>> places) {
        BufferedImage image = figure.image()
        def frame = figure.layout().area(0)
        places.collect { across, up ->
            new Color(image.getRGB(2 * (frame.x + across * frame.width) as int,
                    2 * (frame.maxY - up * frame.height) as int))
        }
    }

    static String refusal(Map options = [:], Object subject) {
        try {
            Figure.of(subject, options)
        } catch (AnalabException refused) {
            return refused.message
        }
        throw new AssertionError('The plot was not refused.' as Object)
    }
}

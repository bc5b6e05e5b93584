package org.analab.plot

import static org.analab.plot.Pictures.SQUARE
import static org.analab.plot.Pictures.field

import java.awt.image.BufferedImage
import javax.imageio.ImageIO
import org.analab.analysis.Experiment
import org.analab.core.AnalabException
import org.analab.grid.Axis
import org.analab.grid.Grid
import spock.lang.Specification

class AnimationSpec extends Specification {
    def 'a value has the same colour in every frame'() {
        given:
        def fields = [1.3, 8.7, -4.7].collect { right -> field(SQUARE) { it.x() < 7 ? 1.3 : right } }

        when:
        def frames = frames(fields, [isolines: false, size: 400])

        then:
        frames*.getRGB(120, 200).unique().size() == 1
        frames*.getRGB(310, 200).unique().size() == 3
        frames.drop(1)*.getRGB(310, 200) == [0xffd73027, 0xff4575b4]*.intValue()
    }

    def 'lines keep their axes'() {
        given:
        def line = Grid.line(Axis.regular(0, 1, 20), true)
        def frames = frames([1, 100].collect { top -> field(line) { at -> at.x().multiply(top) } }, [size: 400])

        expect:
        frames.collect { it.getRGB(0, 40, 36, 180, null, 0, 36).findIndexValues { (it & 255) < 99 } }
                .with { it[0] && it[0] == it[1] }
    }

    def 'it loops, at the speed asked for, and takes every so-manyth frame'() {
        when:
        byte[] gif = Animation.of([field(SQUARE) { 1 }] * 5, [size: 200],
                Experiment.EMPTY, 2, 4).gif()
        def reader = reader(gif)
        def delay = reader.getImageMetadata(0).getAsTree('javax_imageio_gif_image_1.0')
                .getElementsByTagName('GraphicControlExtension').item(0).getAttribute('delayTime')

        then:
        reader.getNumImages(true) == 3
        delay == '25'
        new String(gif, 'ISO-8859-1').contains('NETSCAPE2.0')
    }

    def 'it refuses with: #message'() {
        when:
        frames(subject, [:])

        then:
        def refused = thrown(AnalabException)
        refused.message.contains(message)

        where:
        subject                      | message
        field(SQUARE) { 1 }          | 'several things'
        [1, 2, 3]                    | 'several things'
        [field(SQUARE) { 1 }]        | 'Use plot'
        [field(SQUARE) { 1 }] * 1001 | 'every: 3'
    }

    private static List<BufferedImage> frames(Object subject, Map options) {
        def reader = reader(Animation.of(subject, options, Experiment.EMPTY, 1, 3).gif())
        (0..<reader.getNumImages(true)).collect { reader.read(it) }
    }

    private static reader(byte[] gif) {
        ImageIO.getImageReadersByFormatName('gif').next()
                .tap { input = ImageIO.createImageInputStream(new ByteArrayInputStream(gif)) }
    }
}

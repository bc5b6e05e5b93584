package org.analab.plot

import static org.analab.plot.Pictures.DENMARK
import static org.analab.plot.Pictures.SQUARE
import static org.analab.plot.Pictures.field
import static org.analab.plot.Pictures.texts

import java.nio.file.Files
import java.nio.file.Path
import javax.imageio.ImageIO
import org.analab.analysis.Experiment
import org.analab.core.AnalabException
import org.apache.pdfbox.Loader
import org.apache.pdfbox.text.PDFTextStripper
import org.analab.plot.option.Chart
import org.analab.plot.option.PlotOption
import org.analab.plot.terminal.TerminalColours
import org.analab.report.Provenance
import org.analab.report.Report
import spock.lang.Specification
import spock.lang.TempDir

class OutputSpec extends Specification {
    static final String MARKUP = '<b>"x" & y</b>'

    @TempDir
    Path folder

    def 'a PNG has the size asked for, and reads back pixel for pixel'() {
        given:
        def figure = Figure.of(field(SQUARE) { it.x() }, [size: [500, 300]])

        when:
        figure.write(folder.resolve('new/a.PNG'))
        def read = ImageIO.read(folder.resolve('new/a.PNG').toFile())

        then:
        [read.width, read.height] == [500, 300]
        Arrays.equals(read.getRGB(0, 0, 500, 300, null, 0, 500), figure.image().getRGB(0, 0, 500, 300, null, 0, 500))
    }

    def 'a PDF has the size asked for, and its text is text in embedded fonts'() {
        when:
        Figure.of(field(DENMARK) { it.x() }, [title: 'σ = −1 °C', size: [800, 600]]).write(folder.resolve('a.pdf'))
        Figure.of([1, 2], [title: '気温 \uD83C\uDF21']).write(folder.resolve('outlines.pdf'))
        def read = Loader.loadPDF(folder.resolve('a.pdf').toFile())

        then:
        [read.getPage(0).mediaBox.width, read.getPage(0).mediaBox.height] == [400f, 300f]
        ['σ = −1 °C', '56°N'].every { new PDFTextStripper().getText(read).contains(it) }
        read.getPage(0).resources.with { getXObject(XObjectNames.first()).resources }
                .with { own -> own.fontNames.every { own.getFont(it).embedded } }

        cleanup:
        read?.close()
    }

    def 'an SVG scales, names nothing outside itself, and keeps the gaps in an embedded picture'() {
        given:
        def random = new Random(1)
        def crowd = (1..2000).collect { [x: random.nextDouble(5), y: random.nextDouble(10)] }

        when:
        String svg = Figure.of(field(SQUARE) { it.x() }, [stations: crowd, size: [800, 600]]).svg()
        def dots = ImageIO.read(new ByteArrayInputStream((svg =~ /base64,([^"]+)/)[0][1].decodeBase64()))

        then:
        svg.contains('viewBox="0 0 400.0 300.0"')
        !svg.contains('DOCTYPE')
        dots.getRGB(dots.width - 9, 9) == 0
        dots.getRGB(0, 0, 99, 99, null, 0, 99).any { it != 0 }
    }

    def 'another kind of file is refused, and left as it was'() {
        given:
        def file = Files.writeString(folder.resolve('a.csv'), 'mine')

        when:
        Figure.of([1, 2]).write(file)

        then:
        def refused = thrown(AnalabException)
        refused.message.contains('End the name with .png, .svg or .pdf')
        Files.readString(file) == 'mine'
    }

    def "users' text stays text in an SVG"() {
        given:
        def stations = [[station: MARKUP, x: 5, y: 5, flag: 2]]

        expect:
        texts(field(SQUARE) { it.x() }.named(MARKUP), stations: stations, title: 'a\u001b[31m\uffff')
                .containsAll([MARKUP, MARKUP + ' (K)', 'a\\u001b[31m\ufffd'])
        texts([[(MARKUP): MARKUP, t: 1]], label: MARKUP).count(MARKUP) == 3
    }

    def 'a terminal picture fits #columns columns with #colours colours'() {
        given:
        def figure = Figure.of([field(DENMARK) { it.x() }, [1, 4, 9]].collect { Chart.of(it, [title: '\u001b' * 99]) })

        when:
        String picture = figure.inTerminal(columns, colours)
        def lines = picture.replaceAll(/\e\[[0-9;]*m/, '').readLines()

        then:
        lines*.size().max() <= columns
        !lines.any { it.contains('\u001b') }
        picture.contains('\u001b') == (colours != TerminalColours.NONE)
        lines.any { it.contains('56°N') }

        where:
        columns | colours
        80      | TerminalColours.TRUE
        40      | TerminalColours.INDEXED
        80      | TerminalColours.NONE
    }

    def 'a probability is titled in words, and runs from 0 to 1'() {
        given:
        def small = field(SQUARE) { 0.2 }.named('rain_probability_above_1_below_10').withUnits('1')
        def lines = Figure.of(small, [:]).inTerminal(80, TerminalColours.NONE).readLines()

        expect:
        lines[0].strip() == 'probability of rain above 1 and below 10'
        lines[-1].strip() ==~ /0\.0 .* 1\.0 +probability/
    }

    def "the bands of a terminal's colour bar come in the order of #palette"() {
        given:
        String bar = Figure.of(field(SQUARE) { it.x() * 1.7 }, [palette: palette])
                .inTerminal(80, TerminalColours.INDEXED).readLines()[-2]
        def lightness = bar.findAll(/48;5;(\d+)/) { it[1].toInteger() - 16 }.collect { int code ->
            [code.intdiv(36), code.intdiv(6) % 6, code % 6].collect { it ? 55 + 40 * it : 0 }
                    .with { 0.3 * it[0] + 0.59 * it[1] + 0.11 * it[2] }
        }
        int peak = lightness.indexOf(lightness.max())

        expect:
        lightness.toUnique().size() >= 5
        lightness.take(peak) == lightness.take(peak).toSorted()
        lightness.drop(peak) == lightness.drop(peak).toSorted().reverse()

        where:
        palette << PlotOption.PALETTES
    }

    def 'a report holds its items in order, as text, with the checksums of its inputs'() {
        given:
        def input = Files.writeString(folder.resolve('in.csv'), 'abc')
        def provenance = new Provenance(Experiment.EMPTY, "println '$MARKUP'", [n: MARKUP], [(MARKUP): input], 'Analab')

        when:
        Report.write(folder.resolve('r.html'), MARKUP,
                ["# Aim\n$MARKUP\n\nSecond.", Chart.of([1, 2], [title: MARKUP]), [[(MARKUP): MARKUP]]], provenance)
        String page = Files.readString(folder.resolve('r.html'))

        then:
        !page.contains('<b>')
        page.count('&lt;b&gt;&quot;x&quot; &amp; y&lt;/b&gt;') == 10
        page =~ /(?s)<h2>Aim<.*<p>Second\.<.*data:image\/png;base64,.*Figure 1\..*<table>/
        // The digest of "abc" is the example in FIPS 180.
        page.contains('ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad')
        !(page =~ /https?:|<script|<link/)
    }
}

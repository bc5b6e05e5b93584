package org.analab.plot

import static org.analab.plot.Pictures.SQUARE
import static org.analab.plot.Pictures.field
import static org.analab.plot.Pictures.panels
import static org.analab.plot.Pictures.scale

import java.awt.Color
import java.time.Instant
import org.analab.grid.Field
import org.analab.plot.axis.Ticks
import org.analab.plot.colour.ColourRequest
import org.analab.plot.drawing.Span
import spock.lang.Specification

class ScalesSpec extends Specification {
    def 'levels are round and cover #low to #high'() {
        expect:
        scale(options, ramp(low, high)).levels().toList() == levels*.toDouble()

        where:
        low    | high   | options                | levels
        -2.3   | 12.4   | [:]                    | (-3..13)
        1003.2 | 1027.9 | [:]                    | (1002..1028).step(2)
        0.11   | 0.93   | [levels: 8]            | (1..10)*.div(10)
        0      | 50     | [range: [0.5, 12]]     | [0.5] + (1..12)
        0      | 50     | [levels: [1, 2, 5, 9]] | [1, 2, 5, 9]
    }

    def 'any range gets a readable number of round levels that cover it'() {
        given:
        def random = new Random(3)

        expect:
        (1..200).every {
            double length = 10d**random.nextDouble(-9, 9)
            double low = length * random.nextGaussian() * 100
            def kind = new ColourRequest.Kind('', '', Field.Role.VALUE, 'grey', [], Span.EMPTY)
            double[] levels = ColourRequest.levels(kind, new Span(low, low + length))
            def step = (levels[1].toBigDecimal() - levels[0].toBigDecimal()).stripTrailingZeros()
            levels.size() in 8..21 && levels[0] <= low && levels[-1] >= low + length &&
                    step.unscaledValue() as int in [1, 2, 5]
        }
    }

    def 'increments diverge about a white zero, blue below and red above'() {
        when:
        def colours = scale(ramp(-1, 4).withRole(Field.Role.DIFFERENCE))

        then:
        colours.levels()[0] == -colours.levels()[-1]
        [-0.01d, 0.01d].every { colours.of(it) == new Color(0xf7f7f7) }
        colours.of(-3.9d) == new Color(0x2166ac)
        colours.of(3.9d) == new Color(0xb2182b)
    }

    def 'rain is white where it is dry, and in steps of 1, 2 and 5 above a trace'() {
        when:
        def colours = scale(ramp(-0.4, 37).named(name).withUnits(units))

        then:
        colours.levels().toList() == [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50]*.toDouble()
        [-0.4d, 0d, 0.09d].every { colours.of(it) == Color.WHITE }
        colours.of(0.11d) != Color.WHITE

        where:
        name   | units
        'tp'   | 'kg m-2'
        'RR24' | 'mm'
        'sum'  | 'mm'
    }

    def 'other things are not taken for rain'() {
        expect:
        [terrain: 'm', pwat: 'kg m-2', pr: 'hPa'].every { name, units ->
            !panels(ramp(0, 37).named(name).withUnits(units))[0].shading().rain
        }
    }

    def 'panels share a scale if they are alike, and not otherwise'() {
        when:
        def things = [ramp(0, 5), ramp(4, 10), ramp(1000, 1020).withUnits('hPa'), ramp(0, 5) - ramp(1, 2)]
        def drawn = panels(things)
        def scales = ColourRequest.scales(drawn*.shading())

        then:
        scales.size() == 3
        scales[drawn[0].shading().kind()].levels().toList() == (0..10)*.toDouble()
    }

    def 'ticks read well'() {
        expect:
        rule.within(new Span(low, high), 6)*.label().findAll() == labels

        where:
        rule                            | low  | high | labels
        Ticks.linear(1, 0)              | -0.5 | 0.5  | ['−0.4', '−0.2', '0.0', '0.2', '0.4']
        Ticks.linear(1000, 0)           | 0    | 3e5  | ['0', '50', '100', '150', '200', '250', '300']
        Ticks.linear(1, 0)              | 0    | 1e-6 | ['0', '2e−7', '4e−7', '6e−7', '8e−7', '1e−6']
        Ticks.logarithmic(1)            | -9   | 1    | ['10⁻⁸', '10⁻⁶', '10⁻⁴', '10⁻²', '10⁰']
        Ticks.logarithmic(1)            | 1    | 2.4  | ['10', '20', '50', '100', '200']
        Ticks.degrees(Ticks::longitude) | 168  | 195  | ['170°E', '175°E', '180°', '175°W', '170°W', '165°W']
        Ticks.degrees(Ticks::latitude)  | -90  | 90   | ['90°S', '60°S', '30°S', '0°', '30°N', '60°N', '90°N']
    }

    def '#days days from 1995 are marked #labels'() {
        given:
        double start = Instant.parse('1995-01-01T12:00:00Z').epochSecond

        expect:
        Ticks.times().within(new Span(start, start + days * 86_400d), 6)*.label() == labels

        where:
        days   | labels
        400    | ['Apr', 'Jul', 'Oct', '1996']
        11_000 | ['2000', '2010', '2020']
    }

    def 'times are marked in hours, with the date at midnight'() {
        given:
        double start = Instant.parse('1995-03-17T17:00:00Z').epochSecond

        expect:
        Ticks.times().within(new Span(start, start + 20 * 3600), 6)*.label() == ['18:00', '18 Mar', '06:00', '12:00']
    }

    private static Field ramp(Number low, Number high) {
        field(SQUARE) { low + (high - low) * it.x() / 10 }
    }
}

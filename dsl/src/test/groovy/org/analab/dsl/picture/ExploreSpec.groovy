package org.analab.dsl.picture

import org.analab.analysis.Analysis
import org.analab.analysis.Scheme
import org.analab.core.AnalabException
import org.analab.core.Text
import org.analab.dsl.ScriptSpecification
import org.analab.plot.MapPixels

class ExploreSpec extends ScriptSpecification {
    static final String ONE = '''
        grid x: [0, 20], y: [0, 20], step: 1
        observations([[station: "it's \\\\ \\$x", x: 5, y: 5, T: 2], [station: 'B', x: 15, y: 15, T: 1]],
                variable: 'T', sigma: 1)
        background 0
        backgroundError gaussian(length: 2, sigma: 1)
        analyze oi
    '''

    def 'the lines that it prints make what is on screen'() {
        given:
        def exploration = new Exploration((Analysis) run('demo; analyze oi'), [Scheme.blue()])

        when:
        exploration.slide(0: -30, 2: 15)
        exploration.choose('scheme', 1)
        exploration.choose('show', 2)
        click(exploration, 'withhold', -72.63, 40.85)
        click(exploration, 'plant', -77, 41.5, '3.5')
        Analysis again = (Analysis) run(exploration.script() + ", 'b.png'; b")

        then:
        exploration.script().readLines().with {
            first() == "exclude 'FOK', name: 'explored'" &&
                    get(2) == "b = sweep(length: 100.km, 'T.observationSigma': 1.41, scheme: blue).bestAnalysis"
        }
        (again.field - exploration.analysis().field).maxAbs < 1e-12
        again.observations*.flag == exploration.analysis().observations*.flag
    }

    def 'a scheme that has no use for the sliders is refused'() {
        when:
        new Exploration((Analysis) run('demo; analyze barnes(length: 200.km)'), [])

        then:
        AnalabException refusal = thrown()
        refusal.message.contains('barnes uses neither')
    }

    def 'a filter whose members no slider moves is refused, and a sweep of its B warns'() {
        given:
        run "$ONE\nbackground([field { it.x / 9 }, field { it.y / 9 }, field { 0 }])"

        when:
        run 'sweep(sigma: [1, 2], scheme: etkf, folds: 2)'
        new Exploration((Analysis) run('analyze etkf'), [])

        then:
        AnalabException refusal = thrown()
        refusal.message.contains('from members')
        err.contains('sigma: changes B')
    }

    def 'its score is that of a sweep'() {
        given:
        def exploration = new Exploration((Analysis) run('demo; analyze oi'), [])

        when:
        exploration.slide(0: 30)

        then:
        exploration.sliders() == ['length: 399 km', 'sigma: 2', 'observationSigma: 1']
        exploration.score().startsWith("RMSE ${Text.number(run('sweep(length: 399.km).best.rmse') as double, 4)},")
    }

    def 'the pointer shows the values that the formula gives, and a click explains them'() {
        given:
        def exploration = new Exploration((Analysis) run(ONE), [])
        def pixel = MapPixels.of(exploration.figure()).get().pixelOf(5, 5)

        when: 'sigma b is ten times sigma o, so the weight is 100/101'
        exploration.slide(1: 100)

        then:
        exploration.hover(pixel.x, pixel.y).contains('analysis 1.9802, background 0')
        exploration.hover(1, 1) == ''
        click(exploration, 'explain', 5, 5).contains('increment 1.98')
    }

    def 'with one observation left there is no score, and a name stays text in the lines'() {
        given:
        def exploration = new Exploration((Analysis) run(ONE), [])

        when:
        click(exploration, 'withhold', 5, 5)
        exploration.slide(0: 30)
        Analysis again = (Analysis) run(exploration.script() + ", 'b.png'; b")

        then:
        exploration.score().startsWith('Too few')
        Math.abs(again.at(x: 5, y: 5)) < 0.01
        (again.field - exploration.analysis().field).maxAbs < 1e-12
        click(exploration, 'withhold', 5, 5).endsWith('is back.')
    }

    def 'a click to #action that cannot work changes nothing'() {
        given:
        def exploration = new Exploration((Analysis) run(ONE), [])
        String before = exploration.script()

        when:
        click(exploration, action, x, 10, value)

        then:
        def refused = thrown(AnalabException)
        refused.message.contains(message)
        exploration.script() == before

        where:
        action     | x  | value  | message
        'withhold' | 10 | ''     | 'no station'
        'plant'    | 10 | 'warm' | 'must be a number'
        'explain'  | -1 | ''     | 'no place'
    }

    def 'with no display it says so, and what to do'() {
        when:
        new Screen(environment).explore((Analysis) run(ONE), [], session)

        then:
        def refused = thrown(AnalabException)
        refused.message.startsWith('explore needs a window')
        refused.message.contains('plot sweep(')

        where:
        environment << [[SSH_CONNECTION: 'x'], [DISPLAY: 'no display', ANALAB_WINDOWS: 'off']]
    }

    private static String click(Exploration exploration, String action, double x, double y, String value = '') {
        def pixel = MapPixels.of(exploration.figure()).get().pixelOf(x, y)
        exploration.click(action, pixel.x, pixel.y, value)
    }
}

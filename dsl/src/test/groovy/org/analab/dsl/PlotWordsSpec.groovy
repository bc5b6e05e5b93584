package org.analab.dsl

import org.analab.dsl.language.Lexicon
import org.analab.dsl.picture.InlinePictures
import org.analab.dsl.picture.Screen
import org.analab.dsl.script.Interpreter
import org.analab.dsl.session.Console
import org.analab.dsl.session.Session
import org.analab.dsl.session.Source
import org.analab.plot.Figure
import spock.lang.Requires

class PlotWordsSpec extends ScriptSpecification {
    static final String SAMPLE = '''
        grid center: [41.5, -75.0], nlat: 21, nlon: 21, dlat: 0.3, dlon: 0.45
        observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1.0
        background mean
        backgroundError gaussian(length: 200.km, sigma: 2.0)
        qualityControl leaveOneOut(suspect: 2, reject: 4)
        a = analyze oi
    '''

    def 'charts of scores have units, and a colour bar takes a label'() {
        expect:
        texts("demo; plot([crossValidate(), analyze(oi).diagnostics, sweep(length: [1.km, 2.km])], 'a.svg')")
                .containsAll(['observed (°C)', 'predicted (°C)', 'departure (°C)', 'covariance (°C²)', 'RMSE (°C)'])
        with(texts("plot analyze(oi), 'a.svg', label: 'Air', stations: 'marks'")) {
            contains('Air') && !contains('T (°C)') && !contains('HVN −12.2')
        }
    }

    def 'of many doubted stations the worst are named, and a number is kept apart from its value'() {
        expect:
        texts('''demo; qualityControl range(-9, 9); background 0
            rows = (1..20).collect { [station: "$it", lat: 39 + it / 4, lon: -78 + it % 7, T: 10 + it] }
            observations rows + [station: 'A', lat: 41, lon: -75, T: 0], variable: 'T', sigma: 1
            plot analyze(oi), 'a.svg' ''').findAll { it.contains(': ') }*.take(2)*.toInteger().with {
            it.size() in 6..8 && it.min() == 21 - it.size()
        }
    }

    def 'the map of the sample shows the rejected temperature'() {
        expect:
        texts("$SAMPLE plot a, 'a.svg'").containsAll(['HVN −12.2', 'T (°C)'])
        out.endsWith('Wrote a.svg\n')
    }

    def 'results have plots of their own'() {
        given:
        run "$SAMPLE v = analyze van; p = analyze psas"

        expect:
        texts("plot a, 'a.svg', show: ['increment', 'error']").containsAll(['T increment (°C)', 'T error (°C)'])
        texts("plot v.history, 'a.svg'").containsAll(['J', 'Jb', 'Jo', 'iteration'])
        texts("plot([v.history, p.history], 'a.svg')").containsAll(['van', 'psas'])
        texts("plot compare(blue, psas), 'a.svg'").contains('Largest distance from blue')
        texts("plot a.observations, 'a.svg'").contains('HVN −12.2')
        texts("plot gaussian(length: 200.km, sigma: 2), 'a.svg'").containsAll(['distance (km)', '4.0'])
        texts("plot vaf(order: 20), 'a.svg'").contains('filter coefficients')
        texts("plot([Before: a.background, After: a], 'a.svg')").containsAll(['Before', 'After'])
        err == ''
    }

    def 'an analysis along a line shows its background, error and observations'() {
        expect:
        texts('''
            grid x: [0, 20], step: 1
            observations([[x: 5, T: 2]], variable: 'T', sigma: 1)
            background 0
            backgroundError gaussian(length: 3, sigma: 1)
            plot analyze(blue), 'a.svg'
        ''').containsAll(['analysis', 'background', '± analysis error', 'observations'])
    }

    def 'a result with a wind shows it as arrows over the other variable'() {
        when:
        def written = texts('''
            grid lat: [45, 55], lon: [5, 25], dlat: 1, dlon: 1
            background 1000, name: 'P', units: 'hPa'
            ['u', 'v'].each { background 0, name: it, units: 'm/s' }
            backgroundError geostrophic(gaussian(length: 500.km, sigma: 3), mass: 'P', wind: ['u', 'v'])
            observations([[lat: 50, lon: 15, P: 1004]], variable: 'P', sigma: 1)
            plot analyze(blue), 'a.svg', show: 'increment'
        ''')

        then:
        written.findAll { it.contains(' by ') } == ['P increment by blue']
        written.any { it ==~ /\d m\/s/ }
    }

    def 'error terms plot as biases, and at the observations'() {
        given:
        run '''
            grid x: [0, 9], y: [0, 9], step: 1
            observations((1..8).collect { [x: it, y: it, T: it % 2, ship: it % 2 ? 'odd' : 'even'] },
                    variable: 'T', sigma: 1, errors: [bias(sigma: 1, by: 'ship')])
            background 0
            backgroundError gaussian(length: 3, sigma: 1)
            a = analyze blue
        '''

        expect:
        texts("plot a.errorTerms, 'a.svg'").containsAll(['odd', 'even', 'estimate'])
        texts("plot a.observations, 'a.svg'").containsAll(['value', 'correlated_error'])
    }

    def 'with no file name and no display, it writes a new PNG and no control codes'() {
        given:
        folder.resolve('plot-1.png').toFile().text = 'mine'

        when:
        new Screen([:]).show(Figure.of([1, 2]), session)

        then:
        out == 'Wrote plot-2.png\n'
        folder.resolve('plot-1.png').toFile().text == 'mine'
        folder.resolve('plot-2.png').toFile().size() > 1000
    }

    @Requires({ os.linux })
    def 'a display that cannot be opened is tried once'() {
        given:
        def screen = new Screen([DISPLAY: 'no display'])

        when:
        session.watch { 2.times { screen.show(Figure.of([1, 2]), session) } }

        then:
        out == 'Wrote plot-1.png\nWrote plot-2.png\n'
        err.count('No window could be opened') == 1
    }

    def 'a report holds the script, the experiment, the input and the result'() {
        when:
        run "$SAMPLE report 'lab.html', 'One < two.', a"
        String page = folder.resolve('lab.html').toFile().getText('UTF-8')

        then:
        ['<h1>lab</h1>', 'One &lt; two.', '<td>HVN</td>', '<h2>Experiment', 'a = analyze oi',
         session.inputs['surface-1995-03-18T03.csv'].toFile().bytes.sha256()].every { page.contains(it) }
    }

    def 'a report numbers its figures, and tells two results apart'() {
        when:
        run "$SAMPLE b = whatIf { qualityControl none }; report 'lab.html', a, 'Then:', [b], a.error"
        String page = folder.resolve('lab.html').toFile().getText('UTF-8')

        then:
        page.findAll(/Figure \d\.<.strong> [^<,]*/)*.replace('</strong>', '') ==
                ['Figure 1. Result 1: T analysis by oi', 'Figure 2. Result 2: T analysis by oi', 'Figure 3. T error']
        page =~ /(?s)Result 1.*<pre>qualityControl leaveOneOut.*Result 2.*<pre>qualityControl none</
    }

    def 'labels say what their numbers are'() {
        given:
        run SAMPLE

        expect:
        texts("plot whatIf { qualityControl none }, 'a.svg'").contains('HVN −12.2')
        texts("plot a, 'a.svg', show: 'increment'").contains('accepted (87), showing observation − background')
        texts("plot crossValidate(), 'a.svg'").contains('predicted = observed')
    }

    def 'animate takes a sweep, kept iterates, a cycle and a run'() {
        given:
        run SAMPLE

        expect:
        run("animate sweep(length: [100.km, 200.km]), 'a.gif', size: 300").toString().contains('2 frames')
        folder.resolve('a.gif').toFile().getText('ISO-8859-1').startsWith('GIF89a')
        run("animate analyze(van(keep: [1, 5])), 'a.gif', size: 300").toString().contains('4 frames')
        run("animate([Before: a.background, After: a], 'a.gif')").toString().contains('2 frames')
        run('''reset
            model lorenz96(size: 8)
            backgroundError uncorrelated(sigma: 1)
            observations network(), variable: 'x', sigma: 1
            simulate(every: 0.05, cycles: 3, seed: 1)
            s = cycle(scheme: kalman)
            animate s, 'a.gif', size: 300''').title.endsWith(', time 0')
        run("animate forecast(s[-1], steps: 4), every: 2").toString().contains('3 frames')
        out.endsWith('Wrote plot-1.gif\n')
    }

    def 'a console that shows pictures gets each one, and no file is written unasked'() {
        given:
        def notebook = new Notebook()

        when:
        new Interpreter(new Session(folder, notebook)).runScript(new Source('cell',
                "plot([1, 2]); plot([1, 2], 'a.svg'); animate([chart([1, 2]), chart([2, 1])])", folder))

        then:
        notebook.shown == ['image/png PNG', 'image/png PNG', 'image/gif IF8']
        folder.toFile().list() as List == ['a.svg']
    }

    def 'Tab can learn the values of an option'() {
        expect:
        Lexicon.find('plot').get().with {
            find('show').get().type().offers().contains("'increment'") &&
                    find('palette').get().type().offers().contains("'rain'")
        }
    }

    def '#script is refused'() {
        expect:
        failure(script).contains(message)

        where:
        script                                 | message
        "plot 'a.png'"                         | 'plot needs something to draw'
        "plot 'a.png', title: 'x'"             | 'plot needs something to draw'
        "plot null, 'a.png'"                   | 'null'
        "plot([1, 2], 'a.jpg')"                | '.png, .svg or .pdf'
        "plot([1, 2], 'a.png', titel: 'x')"    | "Did you mean 'title'?"
        "plot oi, 'a.png'"                     | 'a = analyze oi'
        "demo; animate analyze(oi), 'a.gif'"   | 'has no iterates'
        "animate 'a.gif', fps: 2"              | 'several things'
        "animate([1, 2], 'a.mp4')"             | 'End the name with .gif'
        "animate([1, 2], 'a.gif', fps: 0)"     | 'from 0.1 to 50'
        "report 'a.pdf', 'x'"                  | 'End the name with .html'
    }

    static class Notebook extends Console implements InlinePictures {
        final List<String> shown = []

        Notebook() {
            super(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()))
        }

        void show(String type, byte[] picture, String title) {
            shown << "$type ${new String(picture, 1, 3, 'ISO-8859-1')}".toString()
        }
    }

    private List<String> texts(String script) {
        run script
        (folder.resolve('a.svg').toFile().getText('UTF-8') =~ /<text[^>]*>([^<]*)</).collect { it[1] }
    }
}

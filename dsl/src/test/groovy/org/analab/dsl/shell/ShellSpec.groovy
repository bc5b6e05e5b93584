package org.analab.dsl.shell

import java.nio.charset.StandardCharsets
import org.analab.dsl.ScriptSpecification
import org.jline.terminal.Size
import org.jline.terminal.Terminal
import org.jline.terminal.impl.LineDisciplineTerminal
import spock.lang.Timeout

/** Types at a JLine terminal and reads its screen. */
@Timeout(120)
class ShellSpec extends ScriptSpecification {
    static final String READY = '\033[?2004h'

    def screen = new ByteArrayOutputStream()
    def terminal = new LineDisciplineTerminal('test', 'xterm', screen, StandardCharsets.UTF_8)
    Thread shell

    def setup() {
        terminal.size = new Size(200, 50)
        shell = Thread.startDaemon { SystemTerminal.converse(terminal, folder, folder.resolve('history'), false) }
        await READY
    }

    def cleanup() {
        press 'exit\r'
        shell.join()
    }

    def 'variables, functions, classes and imports last, and unfinished lines continue'() {
        when:
        ['def x = 2, y = 3', 'double z = 1', 'import static java.lang.Math.*', 'class P { int n }'].each { type it }

        then:
        type('def f(a) {\r  a * x + y\r}').contains('...>')
        answer('sqrt(f(new P(n: 3).n)) +\rz') == '4.0'
        answer('_ * 2') == '8.0'
        answer('new double[1000000]') == '[0, 0, 0, ..., 0, 0, 0] (1,000,000 items)'
        folder.resolve('history').toFile().text.contains('double z = 1')
    }

    def 'Tab completes in the line'() {
        expect:
        type("readTa\t('surface-1995-03-18T\t).columnNames()").contains('[station, lat, lon')
    }

    def 'a mistake changes nothing'() {
        given:
        type 'demo; before = experiment; n = 1'

        expect:
        answer('background 99; n = 2; analyze oy').startsWith("Error: There is no word or variable 'oy'.")
        answer('background 99; new double[2_000_000_000]').startsWith('Error: Out of memory')
        answer('[experiment.is(before), n]') == '[true, 1]'
    }

    def 'Ctrl-C stops #work and keeps what was declared'() {
        given:
        type 'demo; before = experiment'

        when:
        press "background 1; println 'under' + 'way'; $work\r"
        await 'underway'
        terminal.raise(Terminal.Signal.INT)
        await READY

        then:
        screen.toString().contains('Interrupted.')
        answer('experiment.is(before)') == 'true'

        where:
        work << [
            'while (true) { try { } catch (e) { } }',
            'analyze van(minimizer: steepestDescent(step: 1e-9), iterations: 100_000_000)',
            'sleep 1_000_000',
        ]
    }

    def 'a pasted script runs up to its first failure'() {
        expect:
        type('\033[200~a = 1\rbogus\ra = 2\033[201~').contains('The lines after it were not run.')
        answer('a') == '1'
    }

    def 'what :save writes gives the same results'() {
        given:
        def lab = folder.resolve('lab').toFile().tap { mkdir() }
        new File(lab, 'shift.csv').text = 'by\n1.5\n'
        new File(lab, 'part.groovy').text = "def shift = readTable('shift.csv')[0].by"
        [
            'demo', 'reset', 'undo', 'background 99', 'undo', 'background 7; bogus', ':load lab/part.groovy',
            'def f(x) { x + shift }', 'def first = f(1)', 'def f(x) { x * shift }', 'def first = f(first)',
            'analyze oi', 'help van', 'result = _.field.mean + first',
        ].each { type it }

        when:
        type ':save again.groovy'

        then:
        run(folder.resolve('again.groovy').toFile().text + '[first, result]')*.toString() == ['3.75', answer('result')]
        answer(':save lab/part.groovy').contains('was not written by :save')
    }

    /** What the shell printed last in reply. */
    private String answer(String line) {
        type(line).readLines()*.trim().findAll { it && !it.contains('analab>') }.last()
    }

    private String type(String line) {
        press line + '\r'
        await READY, '\033[?2004l'
        await 'analab>', READY
        screen.toString('UTF-8').replaceAll(/\e(\[[?\d;]*[a-zA-Z]|[=>])/, '')
    }

    private void press(String keys) {
        screen.reset()
        terminal.processInputBytes(keys.getBytes('UTF-8'))
    }

    private void await(String text, String after = '') {
        while (!screen.toString('UTF-8').with { it.contains(after) && it.indexOf(text, it.indexOf(after)) >= 0 }) {
            Thread.sleep(5)
        }
    }
}

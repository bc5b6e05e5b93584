package org.analab.dsl.shell

import org.analab.dsl.ScriptSpecification
import org.analab.dsl.session.TerminalConsole

class EditingSpec extends ScriptSpecification {
    def 'Tab after #text offers #offered'() {
        given:
        run 'demo; a = analyze oi; amount = 1'
        new File(folder.toFile(), "x';evil'.csv").text = ''

        expect:
        new Completion(interpreter.scope()).at(text)*.value().sort() == offered

        where:
        text                                                      | offered
        'qual'                                                    | ['qualityControl']
        'println amo'                                             | ['amount']
        'analyze ps'                                              | ['psas']
        'backgroundError gaussian(length: 2.km, si'               | ['sigma: ']
        'grid lat: [1, 2], dlat: 1,\n  dl'                        | ['dlon: ']
        "grid distance: 'f"                                       | ["flat'"]
        'analyze van(minimizer: lb'                               | ['lbfgs']
        "observations 'surface-1995-03-18T"                       | ["surface-1995-03-18T03.csv'"]
        "observations 'surface-1995-03-18T03.csv', variable: 'wind_s" | ["wind_speed'"]
        "observations 'nowhere.csv', variable: '"                 | []
        "observations 'x"                                         | []
        'a.inc'                                                   | ['increment']
        'a.error.rm'                                              | ['rms']
        'a.observations.fla'                                      | ['flag']
        '200.k'                                                   | ['km']
        'help checkA'                                             | ['checkAdjoint']
        "plot a, show: 'in"                                       | ["increment'"]
        "plot a, palette: 'vi"                                    | ["viridis'"]
        "explain a, station: 'HV"                                 | ["HVN'"]
        'plot a, variable: '                                      | ["'T'"]
        ':lo'                                                     | [':load']
    }

    def '#text is unfinished: #unfinished'() {
        expect:
        Statements.isUnfinished(text) == unfinished

        where:
        text                 | unfinished
        'grid x: [0, 1],'    | true
        'for (i in 1..3)'    | true
        "s = '''a"           | true
        'f(1) // ('          | false
        "s = 'a"             | false
        's = "${m["}"]}("'   | false
        'i++'                | false
        'import java.util.*' | false
        'van?'               | false
    }

    def 'a table that is too wide goes on below, with its first column again'() {
        given:
        def screen = new StringWriter()
        def table = run 'demo; analyze(oi).observations'

        when:
        new TerminalConsole(new PrintWriter(screen), new PrintWriter(screen), { 60 }, true).show(table)
        def lines = screen.toString().readLines()
        def cells = { List rows, String first -> rows.findAll { it.startsWith(first) }*.split(/  +/)*.tail().flatten() }

        then:
        lines*.length().max() <= 60
        ['station', 'BNA'].every { cells(lines, it) == cells(table.toString().readLines(), it) }
    }

    def 'ls, cd and pwd work as elsewhere, and a saved script still finds its files'() {
        given:
        ['a/t.csv': 'n\n1', 'a/.hidden': '', 'b/t.csv': 'n\n2'].each { name, text ->
            folder.resolve(name).toFile().tap { parentFile.mkdir() }.text = text
        }
        def input = "ls\ncd a\nls\nn = readTable('t.csv')[0].n\ncd ../b/\nls *.csv\nclear\n" +
                ":save s.groovy\ncd = 3\ncd *2"

        when:
        new Shell(session, false).read(new BufferedReader(new StringReader(input)))

        then:
        out.readLines() == ['a/  b/', "$folder/a", 't.csv', "$folder/b", 't.csv', 'Wrote 1 line to s.groovy', '6']
        run(folder.resolve('b/s.groovy').toFile().text) == 1
    }

    def 'the progress bar shows the iteration and residual, and gives way to results'() {
        given:
        def screen = new StringWriter()
        def console = new TerminalConsole(new PrintWriter(screen), new PrintWriter(screen), { 80 }, true)

        when:
        while (!screen.toString()) {
            console.progress('psas', 5, 10, 0.0123)
            Thread.sleep(20)
        }
        console.out().print('done')

        then:
        screen.toString() ==~ /\rpsas \[#{10}\.{10}] iteration 5, residual 0.012\r\r {55}\rdone/
    }
}

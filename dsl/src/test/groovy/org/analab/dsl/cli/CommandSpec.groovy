package org.analab.dsl.cli

import java.nio.file.Path
import java.time.Instant
import org.analab.dsl.batch.SparkTask
import org.analab.dsl.session.Console
import org.analab.reanalysis.Division
import spock.lang.Specification
import spock.lang.TempDir

class CommandSpec extends Specification {
    @TempDir
    Path folder

    def out = new StringWriter()
    def err = new StringWriter()
    def input = ''

    def '#line exits with #status'() {
        given:
        file('p.groovy').text = "println param('length', 1.km)"

        expect:
        analab(*line) == status
        (status == 0 ? out : err).toString().contains(message)
        (status == 0 ? err : out).toString() == ''

        where:
        line                                  | status | message
        ['--help']                            | 0      | 'analab run FILE'
        ['--version']                         | 0      | 'Analab '
        ['-e', 'println 6 * 7']               | 0      | '42'
        ['run', 'p.groovy', 'length=100.km']  | 0      | '100.km'
        ['-e', 'gird()']                      | 1      | 'Error: -e, line 1: There is no word'
        ['-e', 'gird()', '--debug']           | 1      | '\tat '
        ['--verison']                         | 2      | "Did you mean '--version'?"
        ['-e']                                | 2      | 'Missing'
        ['run']                               | 2      | 'run needs a file'
        ['p.groovy']                          | 2      | 'analab run p.groovy'
        ['run', 'q.groovy']                   | 2      | "Did you mean 'p.groovy'?"
        ['run', 'p.groovy', 'lenght=1.km']    | 2      | "never reads the parameter 'lenght'. Did you mean 'length'?"
        ['run', 'p.groovy', 'length=100']     | 2      | 'Give it like length=1.km'
        ['run', 'p.groovy', '--part', '1/2']  | 2      | 'no script calls it'
        ['--part', '1/2']                     | 2      | 'no script calls it'
        ['-e', 'reanalyze', '--part', '0/2']  | 2      | 'count from 1'
        ['-e', 'reanalyze', '--part', '3']    | 2      | 'like --part 3/10'
        ['run', 'p.groovy', 'length']         | 2      | 'not of the form name=value'
        ['-e', "param('a' + 1, 0)", 'a2=1']   | 2      | "never reads the parameter 'a2'"
    }

    def 'parts and tasks write the very files of one whole run, and a time that fails gives the status 1'() {
        given:
        file('r.groovy').text = '''
            grid x: [0, 1], step: 1
            background 0
            backgroundError uncorrelated(sigma: 1)
            observations([1, 2, 3, 5].collect { [time: "2020-01-0${it}", x: 0, T: it] }, variable: 'T', sigma: 1)
            reanalyze(param('out') + '/{dd}.nc', every: 1.days)
            println 'the end'
            '''
        def made = { file(it).list().findAll { it.endsWith('.nc') }.sort() }
        def day = Instant.parse('2020-01-03T00:00:00Z')
        input = new SparkTask(folder, 0, new Division.Task(folder.resolve('task/03.nc'), day, day), folder).encoded()

        expect:
        analab('--spark-task', 'run', 'r.groovy', 'out=task') == 0
        !out.toString().contains('the end')
        analab('run', 'r.groovy', 'out=parts', '--part', '2/3') == 0
        made('parts') == ['02.nc', '05.nc']
        analab('run', 'r.groovy', 'out=whole') == 1
        err.toString().contains('2020-01-04T00:00Z: There is no observation')
        out.toString().count('the end') == 2
        ['task/03.nc', 'parts/02.nc', 'parts/05.nc'].every { file(it).bytes == file("whole/${it[-5..-1]}").bytes }
    }

    def 'param with the default #model reads #text'() {
        given:
        def script = "v = param('v', $model); assert v == $value && v.getClass() == ($value).getClass()"

        expect:
        analab('-e', script, "v=$text") == 0

        where:
        model   | text      | value
        '1'     | '7'       | '7'
        '1'     | '2.5'     | '2.5'
        '1d'    | '-3'      | '-3d'
        "'a'"   | '007'     | "'007'"
        "'a'"   | '${1}'    | "'\${1}'"
        'false' | 'true'    | 'true'
        '1.km'  | '300m'    | '300.m'
    }

    def 'a script with a byte order mark, Windows line ends and the name of a word finds the files beside it'() {
        given:
        file('lab').mkdir()
        file('lab/t.csv').text = 'n\n5\n'
        file('lab/grid.groovy').write("\uFEFFgrid x: [0, 1],\r\n step: 1\r\nprint readTable('t.csv').n", 'UTF-8')

        expect:
        analab('run', 'lab/grid.groovy') == 0
        out.toString() == '[5.0]'
    }

    def 'examples keeps edited files, and the copied scripts read the copied samples'() {
        given:
        analab 'examples', 'course'
        file('course/samples/surface-1995-03-18T03.csv').text = 'n\n1\n'
        file('course/scripts/quickstart.groovy').text = "print readTable('surface-1995-03-18T03.csv').size()"

        expect:
        analab('examples', 'course') == 0
        err.toString().contains('scripts/quickstart.groovy')
        analab('run', 'course/scripts/quickstart.groovy') == 0
        out.toString().readLines().last() == '1'
    }

    def 'piped input goes on after an error, with no prompt and no control codes'() {
        given:
        input = 'def x = [1,\n  2]\nbogus\nif (!x) {\n}\nelse {\n  println x\n}\nx.sum()\n'

        expect:
        analab() == 0
        out.toString().readLines() == ['[1, 2]', '3']
        err.toString().startsWith("Error: input, line 3: There is no word or variable 'bogus'")
    }

    private File file(String name) {
        folder.resolve(name).toFile()
    }

    private int analab(String... line) {
        def console = new Console(new PrintWriter(out, true), new PrintWriter(err, true))
        new Command(folder, new ByteArrayInputStream(input.getBytes('UTF-8')), console).execute(line)
    }
}

package org.analab.dsl.script

import org.analab.dsl.ScriptSpecification

class ErrorsSpec extends ScriptSpecification {
    def '#line is explained'() {
        when:
        def message = failure "x = 3\n$line\ny = 4"

        then:
        message.startsWith('test.groovy, line 2: ')
        message.contains(explanation)
        !(message =~ /\tat |groovy\.lang|Analab_/)

        where:
        line                                   | explanation
        'gird x: [0, 1]'                       | "no word or function 'gird'. Did you mean 'grid'?"
        'analyze vann'                         | "no word or variable 'vann'. Did you mean 'van'?"
        'def total = 1; [1].each { totl }'     | "Did you mean 'total'?"
        'def q = 1; def f() { q }; f()'        | 'leave out def'
        'sqrt(2)'                              | 'Did you mean Math.sqrt?'
        'demo; analyze(oi).incremnt'           | "no property 'incremnt'. Did you mean 'increment'?"
        'demo; analyze(oi).field.rms()'        | 'It is a property'
        '[1].sise()'                           | "Did you mean 'size'?"
        '5.kms'                                | "no unit 'kms'. Did you mean 'km'?"
        '100.km + 3'                           | 'Give both a unit'
        'gaussian(length: 200km, sigma: 1)'    | 'Write 200.km'
        'grid x: [0, 1], step: 1 km'           | 'Write 1.km'
        'gaussian(length=2.km, sigma: 1)'      | 'Write length: and then'
        'grid x: [0, 1] step: 1'               | 'A comma is missing before step:'
        'grid x: [0, 1], step: Double.NaN'     | 'but is NaN'
        "grid x: [0, 1], step: '1.km'"         | 'Leave out the quotes'
        'grid x: [0, 1], step: 2.hours'        | 'must be a positive length'
        'background -5'                        | 'Write background(-5)'
        'plot [x, x]'                          | 'Write plot([x, x])'
        'z = max(1, (2)'                       | 'This ( is never closed'
        "z = 'abc"                             | 'This text is never closed'
        "z = 'C:\\data'"                       | 'A backslash'
        '# note'                               | 'Use //'
        'z = ‘a’'                              | 'not a plain quote'
        'Foo z = 1'                            | "There is no class 'Foo'"
        'assert x == 2'                        | 'An assertion failed.\n    assert x == 2'
        'def r(n) { r(n + 1) }; r(1)'          | 'nested too deeply'
        'new double[2_000_000_000]'            | 'Out of memory'
        "throw new IOException('a\\033[2Jb')"  | 'IOException: a\\u001b[2Jb'
        "readTable 'surface-1995-03-18T3.csv'" | "Did you mean 'surface-1995-03-18T03.csv'?"
    }

    def 'an error in a closure that the engine calls names the line of the closure'() {
        expect:
        failure('demo\nbackground { p ->\n  undefinedThing\n}\nanalyze oi')
                .startsWith("test.groovy, line 3: There is no word or variable 'undefinedThing'")
    }

    def 'an error in a function names its caller'() {
        expect:
        failure('def f() {\n  1 / 0\n}\nf()').readLines() ==
                ['test.groovy, line 2: ArithmeticException: Division by zero', '    1 / 0',
                 '  called from test.groovy, line 4']
    }

    def 'tokens cover any text, in order'() {
        given:
        def random = new Random(1)
        def pieces = ['\'', '"', '"""', '${', '}', '\\', '/', '*', '$/', '\n', ' ', '1.', 'a', '(', '=', 'é']

        expect:
        (1..500).every {
            String text = (1..12).collect { pieces[random.nextInt(pieces.size())] }.join()
            Tokens.of(text)*.text().join().replace(' ', '') == text.replace(' ', '')
        }
    }
}

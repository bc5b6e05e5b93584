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
        'def q = 1; def f() { q }; f()'        | 'Leave out def'
        'cbrt(2)'                              | 'Did you mean Math.cbrt?'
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
        "plot x 'x.png'"                       | "A comma is missing before 'x.png'."
        "observations 'f.csv' variable: 'T'"   | 'A comma is missing before variable:'
        'c = compare blue psas'                | 'A comma is missing before psas'
        'qualityControl range(0, 9) none'      | 'A comma is missing before none'
        'backgroundError length: 100.km'       | 'Write backgroundError gaussian(length: ..., sigma: ...)'
        'backgroundError soar, sigma: 1'       | 'Write backgroundError soar(sigma: ...)'
        'qualityControl reject: 4'             | 'reject: is an option of firstGuess'
        'grid lat: (38, 45), lon: [0, 1]'      | 'Write [38, 45].'
        'grid lat: [59, 61], step: 111.km'     | 'dlat: 1, dlon: 2'
        'grid x: [0, 1], dx: 1'                | 'Give its spacing as step:'
        'for (L in range(1, 4)) println L'     | 'write 1..<4'
        'range(1, 4).each { println it }'      | 'write 1..<4'
        'for (i in range(4)) println i'        | 'write 1..<4'
        'for L in range(1, 4): print(L)'       | 'for (L in 1..<4) { ... }'
        'if x > 1: print(x)'                   | 'Write if (...) { ... }'
        'def f(a): return a'                   | 'A block has braces'
        'z = [1, 2][0:1]'                      | 'A slice is a range'
        'z = x[:, 0]'                          | 'A slice is a range'
        'z = [2 * a for a in [1, 2]]'          | 'list.collect { a -> 2 * a }'
        "z = {'a': 1}"                         | 'A map has square brackets'
        'import numpy as np'                   | 'cannot import from Python'
        'println len([1])'                     | 'list.size()'
        'println(f"{x}")'                      | 'with no f'
        'z = true and false'                   | 'Write &&'
        'Foo z = 1'                            | "There is no class 'Foo'"
        'assert x == 2'                        | 'An assertion failed.\n    assert x == 2'
        'def r(n) { r(n + 1) }; r(1)'          | 'nested too deeply'
        'new double[2_000_000_000]'            | 'Out of memory'
        "throw new IOException('a\\033[2Jb')"  | 'IOException: a\\u001b[2Jb'
        "readTable 'surface-1995-03-18T3.csv'" | "Did you mean 'surface-1995-03-18T03.csv'?"
    }

    def 'a missing comma stops a script before it has done anything, and a chain of calls is left alone'() {
        expect:
        failure("demo; a = analyze oi\nplot a 'x.png'")
        !out
        run('demo; w = 300; plot([1, 2], "a.svg"); plot w..301, "b.svg", size: (int) w\nanalyze oi converged')
    }

    def 'a loop over one value says so'() {
        when:
        run 'for (i in 1..2) { }\nfor (i in 5) { }\n@groovy.transform.CompileStatic int f() { for (i in [1]) return i }'

        then:
        err.readLines().size() == 1
        err.contains('line 2: This loop runs once, because 5 is not a list')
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

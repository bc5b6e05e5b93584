package org.analab.dsl.language

import org.analab.dsl.PublicInterface
import org.analab.dsl.ScriptSpecification

class HelpSpec extends ScriptSpecification {
    static final KINDS = ['analyze', 'analyze.diagnostics', 'analyze.observations', 'compare', 'crossValidate', 'cycle',
                          'simulate', 'sweep', 'tune', 'simulate.cycles', 'forecast', 'verify', 'analyze.members']

    /** A script writes these as signs, or has no use for them. */
    static final OPERATORS = ['getAt', 'power', 'empty', 'adjoint', 'apply', 'around', 'times']

    def 'help #topic answers from the glossary'() {
        when:
        run "help $topic"

        then:
        out.startsWith(answer)

        where:
        topic           | answer
        'innovation'    | "innovation (d, O−B): An observation minus the background's value"
        'O-B'           | 'innovation'
        '3dvar'         | '3D-Var (variational analysis): Three-dimensional'
        '4D-Var'        | '4D-Var: '
        'cost function' | 'cost function (J, Jb, Jo): '
        'H'             | 'observation operator'
        "'Jb'"          | 'cost function'
    }

    def 'each name in the glossary leads to its own entry'() {
        expect:
        Manual.terms().findAll { !Manual.definition(it).get().takeBefore(':').normalize().contains(it) } == [] as Set
    }

    def 'a word gets its term and its options, and a variable hides a term'() {
        when:
        run 'help psas; gain = 1.km; help gain'

        then:
        out.contains('Physical-space') && out.contains('preconditioner:')
        out.contains('gain is a quantity') && !out.contains('weights')
    }

    def 'help on a variable explains every member of #script'() {
        when:
        def type = run("demo\nx = { $script }()\nhelp x\nx").getClass()
        def explained = Manual.uses(type).keySet().join(' ').findAll(/\w+/)
        def members = Members.properties(type).keySet() + Members.methods(type).keySet()
        def unexplained = members - explained - List.methods*.name - OPERATORS

        then:
        out.contains("  ${Manual.uses(type).keySet().first()}")
        assert unexplained.empty, "Add $unexplained to docs/reference/results.md"

        where:
        script << PublicInterface.RESULTS.subMap(KINDS).values() + ['analyze().field', 'analyze().gain']
    }

    def 'a misspelt term gets the nearest'() {
        expect:
        failure('help inovation').contains("Did you mean 'innovation'?")
    }

    def 'a line of text that starts with help stays as it is'() {
        expect:
        run("'''a\nhelp is near\n'''") == 'a\nhelp is near\n'
    }
}

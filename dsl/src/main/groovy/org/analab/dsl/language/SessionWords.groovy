package org.analab.dsl.language

import groovy.transform.CompileStatic
import org.analab.analysis.Experiment
import org.analab.dsl.session.Source
import org.analab.dsl.session.State
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Word

/** Words about the session itself. */
@CompileStatic
class SessionWords extends Vocabulary {
    private static final String SAMPLE_CASE = '''\
        grid center: [41.5, -75.0], nlat: 21, nlon: 21, dlat: 0.3, dlon: 0.45
        observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
        background mean
        backgroundError gaussian(length: 200.km, sigma: 2.0)
        qualityControl leaveOneOut(suspect: 2, reject: 4)'''.stripIndent(true)

    private static final Word HELP = Word.of('help', Topic.SESSION, 'Lists the words, or explains one.')
            .details('It also explains the terms of the glossary, such as innovation or 3D-Var, and your variables.')
            .forms('help', 'help WORD', 'help TERM', 'help VARIABLE')
            .example('help grid')

    private static final Word DEMO = Word.of('demo', Topic.SESSION, 'Declares the sample case, and shows its lines.')
            .details('Temperatures over the north-eastern United States at 03 UTC on 18 March 1995. ' +
                    'They replace whatever was declared.')
            .example('demo')

    private static final Word STATUS = Word.of('status', Topic.SESSION, 'Shows what is declared, and what is missing.')
            .example('status')

    private static final Word EXPERIMENT = Word.of('experiment', Topic.SESSION, 'The experiment as declared so far.')
            .example('println experiment')

    private static final Word UNDO = Word.of('undo', Topic.SESSION, 'Takes back the last declaration.')
            .details('It goes back up to 50 steps. `demo` and `reset` count as one step each. Variables are kept.')
            .example('grid x: [0, 9], step: 1\nundo')

    private static final Word RESET = Word.of('reset', Topic.SESSION, 'Starts again from an empty experiment.')
            .details('Variables and functions are kept, and `undo` brings the experiment back.')
            .example('reset')

    private static final Word PARAM = Word.of('param', Topic.SESSION, 'Reads name=value from the command line.')
            .details('The value takes the type of the default: a number, a quantity such as `100.km`, text, ' +
                    '`true` or `false`, or a list with commas. With no default it must be given. ' +
                    'A name that the script never reads is an error. `param()` gives a map of all that were given.')
            .forms('param(NAME, DEFAULT)', 'param(NAME)', 'param()')
            .example("length = param('length', 200.km)")

    void help() {
        session.out.println(Help.overview())
    }

    void help(String name) {
        session.out.println(Help.about(name, scope.variables()))
    }

    void demo() {
        session.out.println(SAMPLE_CASE)
        State before = session.state()
        session.declare(Experiment.EMPTY)
        // The user may have a variable named mean.
        scope.run(Source.typed('demo', SAMPLE_CASE.replace('mean', 'mean()')))
        session.restore(session.state().asOneStepFrom(before))
    }

    void status() {
        session.out.println(session.experiment)
    }

    Experiment experiment() {
        session.experiment
    }

    void undo() {
        session.restore(session.state().undone())
        if (session.console.interactive) {
            status()
        }
    }

    void reset() {
        session.restore(session.state().cleared())
    }

    Object param(String name, Object byDefault) {
        session.parameters.read(name, byDefault)
    }

    Map<String, String> param() {
        session.parameters.given()
    }

    Object param(String name) {
        session.parameters.require(name)
    }
}

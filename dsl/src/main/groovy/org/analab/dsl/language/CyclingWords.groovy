package org.analab.dsl.language

import groovy.transform.CompileStatic
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.tuning.Twin

/** The words for twin experiments and for cycling. */
@CompileStatic
class CyclingWords extends Vocabulary {
    private static final Word SIMULATE = Word.of('simulate', Topic.EXPERIMENTS,
            'Draws a truth from B and observations of it from R, and declares those observations.')
            .details('''The declared sets give the positions; their values may all be 0 or missing. The result has
                    truth (or twin['u']), errorTerms (the planted biases), and rows or rows(SET), which observations
                    takes to declare them again with other statistics.''')
            .equation("xt = xb + U c;  y = h(xt) + e;  U U' = B;  cov(e) = R")
            .option('seed', Type.INTEGER, 1, 'The same seed gives the same draw.')
            .options(AnalysisWords.QUIET)
            .example('twin = simulate(seed: 1)\n(analyze().field - twin.truth).rms')

    Twin simulate(Map given = [:]) {
        Options options = SIMULATE.check(given)
        Twin twin = new Twin(session.experiment, options.integer('seed'))
        session.declare(twin.experiment)
        words(AnalysisWords).shown(options, twin)
    }
}

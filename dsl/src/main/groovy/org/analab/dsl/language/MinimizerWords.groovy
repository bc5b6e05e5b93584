package org.analab.dsl.language

import groovy.transform.CompileStatic
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.linear.Minimizer

/** The words for the ways down a cost function. */
@CompileStatic
class MinimizerWords extends Vocabulary {
    private static final Word STEEPEST_DESCENT = Word.of('steepestDescent', Topic.MINIMIZERS,
            'Steps against the gradient: simple, and slow.')
            .details('''With a step the iterates are exactly those of Huang's report, with no preconditioning.
                    a.largestStableStep gives the limit.''')
            .equation('x <- x - step grad J')
            .option('step', Type.POSITIVE, 'A fixed step; by default an exact line search.')
            .example('analyze psas(minimizer: steepestDescent)')

    private static final Word CONJUGATE_GRADIENT = Word.of('conjugateGradient', Topic.MINIMIZERS,
            'Steps along directions that do not undo each other.')
            .example('analyze cvt(minimizer: conjugateGradient)')

    private static final Word NEWTON = Word.of('newton', Topic.MINIMIZERS,
            'Steps straight to the minimum, by solving with the Hessian.')
            .equation('x <- x - inverse(Hessian) grad J')
            .example('analyze var3d(minimizer: newton)')

    private static final Word LBFGS = Word.of('lbfgs', Topic.MINIMIZERS,
            'A quasi-Newton method, which learns the Hessian from its last steps.')
            .option('memory', Type.COUNT, 10, 'How many steps it remembers.')
            .example('analyze cvt(minimizer: lbfgs)')

    Minimizer steepestDescent(Map given = [:]) {
        Options options = STEEPEST_DESCENT.check(given)
        options.has('step') ? Minimizer.steepestDescent(options.number('step')) : Minimizer.steepestDescent()
    }

    Minimizer conjugateGradient(Map given = [:]) {
        CONJUGATE_GRADIENT.check(given)
        Minimizer.conjugateGradient()
    }

    Minimizer newton(Map given = [:]) {
        NEWTON.check(given)
        Minimizer.newton()
    }

    Minimizer lbfgs(Map given = [:]) {
        Minimizer.lbfgs(LBFGS.check(given).integer('memory'))
    }
}

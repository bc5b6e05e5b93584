package org.analab.dsl.language

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import org.analab.analysis.Analysis
import org.analab.validation.Comparison
import org.analab.analysis.Minimization
import org.analab.analysis.Scheme
import org.analab.validation.AdjointAndGradientTests
import org.analab.core.AnalabException
import org.analab.core.Table
import org.analab.dsl.word.Option
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word

/** The words that run schemes, and that check them. */
@CompileStatic
class AnalysisWords extends Vocabulary {
    @PackageScope
    static final List<Option> QUIET = [Option.of('quiet', Type.BOOLEAN, false, 'Whether to print nothing.')]

    private static final Word ANALYZE = Word.of('analyze', Topic.SCHEMES,
            'Computes the analysis, prints a summary and returns the result.')
            .alias('analyse')
            .details('''With no scheme, it chooses the fastest exact one. The result a has a.field, a.increment,
                    a.error, a.observations and more: help a lists it all.''')
            .forms('analyze()', 'analyze SCHEME')
            .options(QUIET)
            .example('a = analyze oi\na.field.at(lat: 41.0, lon: -74.0)')

    private static final Word COMPARE = Word.of('compare', Topic.EXPERIMENTS,
            'Runs several schemes, and compares their results, iterations and times.')
            .details('The column distance is the largest difference from the first scheme, at any grid point.')
            .forms('compare SCHEME, ...', 'compare RESULT, ...')
            .options(QUIET)
            .example('compare blue, van, psas')

    private static final Word CHECK_ADJOINT = Word.of('checkAdjoint', Topic.EXPERIMENTS,
            "Tests each of the experiment's operators against its adjoint.")
            .details('For a model it tests one step, and also the tangent against differences.')
            .equation("<A x, y> = <x, A' y>")
            .options(QUIET)
            .example('checkAdjoint()')

    private static final Word CHECK_GRADIENT = Word.of('checkGradient', Topic.EXPERIMENTS,
            "Tests a scheme's gradient, and any jacobian:, against differences.")
            .details('A failure is an error that names the observation.')
            .forms('checkGradient(SCHEME)')
            .options(QUIET)
            .example('checkGradient(van)')

    Analysis analyze(Map given = [:]) {
        analyze(given, Scheme.fastest())
    }

    Analysis analyze(Map given, Scheme scheme) {
        refuseOptionsOf(scheme, given)
        Options options = ANALYZE.check(given)
        Analysis analysis = session.experiment.analyze(scheme)
        session.remember(Scheme, scheme)
        shown(options, analysis)
    }

    private static void refuseOptionsOf(Scheme scheme, Map given) {
        String stray = Lexicon.find(scheme.name).orElse(null)?.optionNames()?.find { given.containsKey(it) }
        if (stray) {
            throw new AnalabException("$stray: is an option of $scheme.name, and not of analyze.",
                    "Write analyze $scheme.name($stray: ...).")
        }
    }

    Analysis analyse(Map given = [:]) {
        analyze(given)
    }

    Analysis analyse(Map given, Scheme scheme) {
        analyze(given, scheme)
    }

    Comparison compare(Map given, Scheme first, Scheme... others) {
        compare(given, [first] + others.toList())
    }

    Comparison compare(Map given, Analysis first, Analysis... others) {
        compare(given, [first] + others.toList())
    }

    Comparison compare(Map given, List all) {
        Options options = COMPARE.check(given)
        if (all && all.every { it instanceof Scheme }) {
            return shown(options, Comparison.of(session.experiment, (List<Scheme>) all))
        }
        if (all && all.every { it instanceof Analysis }) {
            return shown(options, Comparison.among((List<Analysis>) all))
        }
        throw new AnalabException('compare takes schemes, or results.', 'Write it like compare blue, van, psas.')
    }

    Table checkAdjoint(Map given = [:]) {
        shown(CHECK_ADJOINT.check(given), AdjointAndGradientTests.adjoints(session.experiment))
    }

    Table checkGradient(Map given = [:]) {
        checkGradient(given, Scheme.cvt(Minimization.DEFAULT))
    }

    Table checkGradient(Map given, Scheme scheme) {
        shown(CHECK_GRADIENT.check(given), AdjointAndGradientTests.gradient(session.experiment, scheme))
    }

    /** Prints a result unless the options say quiet. */
    @PackageScope
    <T> T shown(Options options, T result) {
        options.flag('quiet') ? session.quietly(result) : session.show(result)
    }
}

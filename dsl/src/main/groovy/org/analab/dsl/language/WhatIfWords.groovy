package org.analab.dsl.language

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.util.function.Function
import org.analab.analysis.Analysis
import org.analab.analysis.Experiment
import org.analab.analysis.Scheme
import org.analab.core.AnalabException
import org.analab.core.Spelling
import org.analab.core.Table
import org.analab.core.Text
import org.analab.covariance.CovarianceModel
import org.analab.cycling.TwinRun
import org.analab.cycling.TwinSweep
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Values
import org.analab.dsl.word.Word
import org.analab.explanation.FlagExplanation
import org.analab.explanation.IncrementExplanation
import org.analab.scheme.AnalysisMethod
import org.analab.scheme.ensemble.EnsembleFilter
import org.analab.tuning.Sweep
import org.analab.tuning.SweepPlan
import org.codehaus.groovy.runtime.InvokerHelper

/** The words that try changes without declaring them, and that explain a result. */
@CompileStatic
class WhatIfWords extends Vocabulary {
    @PackageScope
    static final Type SCHEME = Type.of(Scheme, 'a scheme').offering('blue', 'oi', 'van', 'vaf', 'psas', 'cvt', 'var3d',
                    'kalman', 'letkf(')

    private static final String OF_SCHEME = 'scheme.'
    private static final List<String> OWN_OPTIONS =
            ['scheme', 'folds', 'seed', 'by', 'truth', 'skip', 'variable', 'quiet']
    /** With these a scheme no longer gives the BLUE, so OI cannot stand in for it. */
    private static final List<String> APPROXIMATING = ['iterations', 'tolerance', 'boxes', 'nearest', 'order', 'length',
        'filter']

    private static final Word WHAT_IF = Word.of('whatIf', Topic.EXPERIMENTS,
            'Analyzes with some changes, and leaves the experiment as it was.')
            .details('''Give the changes as options, with the names that sweep takes, or as declarations in a block.
                    Quality control runs again.''')
            .forms('whatIf(OPTION: VALUE, ...)', 'whatIf { DECLARATIONS }')
            .option('length', Type.LENGTH, 'The length of B.')
            .option('sigma', Type.NON_NEGATIVE, 'The sigma of B.')
            .option('verticalLength', Type.LENGTH, 'The vertical length of B.')
            .option('observationSigma', Type.NON_NEGATIVE, 'The sigma of the observations.')
            .option('backgroundError', Type.of(CovarianceModel, 'a model, such as soar(...)'), 'The whole of B.')
            .option('scheme', SCHEME, 'The one last used by default.')
            .options(AnalysisWords.QUIET)
            .example('b = whatIf(length: 100.km)\nc = whatIf { background 0 }')

    private static final Word SWEEP = Word.of('sweep', Topic.EXPERIMENTS,
            'Scores every combination of the listed values, and marks the best.')
            .details('''The score is by cross-validation, or with truth: by a whole cycle for each row.
                    It varies any option of B or of the scheme. '2.length' is that of the second term of a sum,
                    'T.sigma' that of one variable, 'crowd.observationSigma' that of one set and 'scheme.length' the
                    scheme's own. The result has best, bestAnalysis and analyses. plot draws the scores, or with
                    show: 'analysis' a panel for each row.''')
            .forms('sweep(OPTION: [VALUE, ...], ...)')
            .option('length', Type.unchecked('a list of lengths'), 'Lengths of B.')
            .option('sigma', Type.unchecked('a list of numbers'), 'Sigmas of B.')
            .option('verticalLength', Type.unchecked('a list of lengths'), 'Vertical lengths of B.')
            .option('observationSigma', Type.unchecked('a list of numbers'), 'Sigmas of the observations.')
            .option('backgroundError', Type.unchecked('a list of covariance models'), 'Whole models of B.')
            .option('scheme', SCHEME.or(Type.listOf(SCHEME).called('several')), 'The one last used by default.')
            .option('truth', Type.of(TwinRun, 'the result of simulate over time'), 'The twin to verify against.')
            .option('skip', Type.INDEX, 0, "With truth:, how many of each cycle's first results to leave out.")
            .option('variable', Type.TEXT, 'With truth:, the state variable to score, if there are several.')
            .options(TuningWords.FOLDS + AnalysisWords.QUIET)
            .example('sweep(length: [100.km, 200.km, 400.km], sigma: [1, 2])')

    private static final Word EXPLAIN = Word.of('explain', Topic.EXPERIMENTS,
            'Tells which observations made the increment at a place, or why a station got its flag.')
            .equation('increment = sum of shares;  share = weight * innovation')
            .forms('explain RESULT, lat: LAT, lon: LON', 'explain RESULT, station: NAME')
            .option('station', Type.TEXT.or(Type.INTEGER), 'The station whose flag is explained.')
            .option('lat', Type.unchecked('degrees north'), 'The latitude of the place.')
            .option('lon', Type.unchecked('degrees east'), 'The longitude of the place.')
            .option('x', Type.unchecked(Type.COORDINATE.toString()), 'Its x, on a line or a plane.')
            .option('y', Type.unchecked(Type.COORDINATE.toString()), 'Its y, on a plane.')
            .option('level', Type.unchecked(Type.LEVEL.toString()), 'Its level, if the grid has levels.')
            .option('variable', Type.TEXT, 'The state variable, if there are several.')
            .options(AnalysisWords.QUIET)
            .example("a = analyze oi\nexplain a, lat: 41.0, lon: -74.0\nexplain a, station: 'HVN'")

    Analysis whatIf(Map given) {
        if (!given) {
            throw new AnalabException('whatIf needs something to change.', 'Write it like whatIf(length: 100.km).')
        }
        whatIf(given, null)
    }

    Analysis whatIf(Map given, Closure block) {
        Map<String, Object> changes = (Map<String, Object>) Values.plain(given)
        changes.each { String key, Object value -> requireOneValue(key, value) }
        Options options = WHAT_IF.check(changes.subMap(WHAT_IF.optionNames()))
        changes.keySet().removeAll('scheme', 'quiet')
        Analysis result = session.temporarily {
            Object last = block == null ? null : declare(block, options.has('scheme') || !changes.isEmpty())
            boolean done = last instanceof Analysis && last.experiment.is(session.experiment) && !options.has('scheme')
            Scheme chosen = last instanceof Scheme && !options.has('scheme') ? (Scheme) last : scheme(options)
            done && !changes ? (Analysis) last : analyzeWith(changes, chosen)
        }
        session.hasShown(result) ? result : words(AnalysisWords).shown(options, result)
    }

    private static void requireOneValue(String key, Object value) {
        if (value == null || (value instanceof List && !key.endsWith('radius'))) {
            throw new AnalabException("${Text.safe(key)}: of whatIf takes one value.", 'To try several, use sweep.')
        }
    }

    /** Runs the block of whatIf, and warns if it was meant to change something and did not. */
    private Object declare(Closure block, boolean otherChanges) {
        Experiment before = session.experiment
        Set<String> unread = [] as TreeSet<String>
        Object last = scope.noting(unread) { block.call() }
        String setting = unread.find { it in WHAT_IF.optionNames() || new SweepPlan(before).knows(it) }
        boolean isScheme = last instanceof Analysis || last instanceof Scheme
        if (setting) {
            session.warn("In whatIf, $setting = ... makes a variable and changes nothing. " +
                    "Write whatIf($setting: ...).")
        } else if (before.is(session.experiment) && !otherChanges && !isScheme) {
            session.warn('The block of whatIf declares nothing. Write it like whatIf { background 0 }, ' +
                    'or whatIf(length: 100.km).')
        }
        last
    }

    private Analysis analyzeWith(Map<String, Object> changes, Scheme scheme) {
        if (!changes) {
            return session.experiment.analyze(scheme)
        }
        SweepPlan plan = new SweepPlan(session.experiment, scheme)
        Map<String, Object> ofScheme = changes.findAll { !plan.knows(it.key) }
        ofScheme.keySet().each { requireOption('whatIf', scheme, it, plan) }
        plan.changed(session.experiment, changes).analyze(respelt(scheme, ofScheme))
    }

    Sweep sweep(Map given) {
        Map<String, Object> all = given.collectEntries { key, value -> [key.toString(), value] }
        Options options = SWEEP.check(all.subMap(OWN_OPTIONS))
        Map<String, List<?>> choices = choices(all)
        List<Scheme> schemes = options.has('scheme') ? options.list('scheme', Scheme) : [swept(options, choices)]
        SweepPlan sweeping = new SweepPlan(session.experiment, schemes[0])
        List<String> ofScheme = choices.keySet().findAll { !sweeping.knows(it) }.toList()
        schemes.each { Scheme each -> (ofScheme - 'scheme').each { requireOption('sweep', each, it, sweeping) } }
        Function<Map<String, Object>, Scheme> varied = (Map<String, Object> row) ->
                respelt((Scheme) row.getOrDefault('scheme', schemes[0]), row.findAll { it.key != 'scheme' })
        if (options.has('truth')) {
            options.refuse("truth:. The scheme's own seed is 'scheme.seed'", 'folds', 'seed', 'by')
            TwinSweep scorer = new TwinSweep(options.get('truth', TwinRun), options.integer('skip'),
                    options.find('variable', String).orElse(null))
            return words(AnalysisWords).shown(options, sweeping.run(choices, varied, scorer))
        }
        options.refuse('cross-validation, which has no truth:', 'skip', 'variable')
        boolean byScheme = ofScheme || schemes[0].method() instanceof EnsembleFilter ||
                !schemes[0].method().usesErrors() ||
                words(SchemeWords).optionsOf(schemes[0]).any { it.key in APPROXIMATING }
        if (!byScheme && !options.has('folds')) {
            options.refuse('leave-one-out, which has no folds:', 'seed')
        }
        Sweep result = sweeping.run(choices, varied, TuningWords.validation(options, null), byScheme)
        words(AnalysisWords).shown(options, result)
    }

    /** The scheme last used, unless only B is varied and it need not feel B, as a filter or barnes. */
    private Scheme swept(Options options, Map<String, List<?>> choices) {
        SweepPlan plan = new SweepPlan(session.experiment)
        boolean onlyB = !options.has('truth') && session.experiment.backgroundErrors() &&
                choices.keySet().every { plan.knows(it) }
        AnalysisMethod last = scheme(options).method()
        onlyB && (last instanceof EnsembleFilter || !last.usesErrors()) ? Scheme.fastest() : scheme(options)
    }

    Table explain(Map given, Analysis result) {
        Options options = EXPLAIN.check(given)
        Analysis chosen = options.has('variable') ? result[options.text('variable')] : result
        if (options.has('station')) {
            options.allowOnly('station:', 'station', 'variable', 'quiet')
            return words(AnalysisWords).shown(options, FlagExplanation.of(chosen, options.get('station').toString()))
        }
        if (chosen.variables.size() > 1) {
            throw new AnalabException("The analysis has the variables ${Text.list(chosen.variables)}.",
                    "Choose one, like variable: ${Text.quote(chosen.variables[0])}.")
        }
        Map<String, Object> place = options.given().findAll { it.key !in ['variable', 'quiet'] }
        words(AnalysisWords).shown(options, IncrementExplanation.at(chosen, place))
    }

    /** The one that the options name, or else the one last used. */
    @PackageScope
    Scheme scheme(Options options) {
        options.has('scheme') ? options.get('scheme', Scheme) : session.last(Scheme).orElse(Scheme.fastest())
    }

    private static Map<String, List<?>> choices(Map<String, Object> all) {
        Map<String, List<?>> choices = [:]
        all.each { String key, Object value ->
            if (key == 'scheme' ? value instanceof List : key !in OWN_OPTIONS) {
                Object plain = Values.plain(value)
                choices[key] = plain == null ? [] : Values.items(plain).orElse([plain])
                if (choices[key].empty || choices[key].contains(null)) {
                    throw new AnalabException("${Text.safe(key)}: of sweep lacks a value.", 'Give a list of values.')
                }
            }
        }
        if (choices.isEmpty()) {
            throw new AnalabException('sweep needs something to vary.',
                    'Write it like sweep(length: [100.km, 200.km]).')
        }
        choices
    }

    private static void requireOption(String word, Scheme scheme, String key, SweepPlan sweeping) {
        List<String> own = Lexicon.find(scheme.name).orElse(null)?.optionNames() ?: [] as List<String>
        if (key - OF_SCHEME !in own) {
            String owners = scheme.method().usesErrors() ? "B or of $scheme.name" : "$scheme.name, and it uses no B"
            throw new AnalabException("$word cannot vary ${Text.quote(key)}, which is not an option of $owners.",
                    Spelling.advice(key, sweeping.names() + own) + ' For the options of another scheme, give scheme:.')
        }
    }

    private Scheme respelt(Scheme scheme, Map<String, Object> changes) {
        if (changes.isEmpty()) {
            return scheme
        }
        SchemeWords schemes = words(SchemeWords)
        Map<String, Object> spelling = new LinkedHashMap<>(schemes.optionsOf(scheme))
        changes.each { String key, Object value -> spelling[key - OF_SCHEME] = value }
        Vocabulary owner = scheme.method() instanceof EnsembleFilter ? words(EnsembleWords) : schemes
        (Scheme) InvokerHelper.invokeMethod(owner, scheme.name, spelling)
    }
}

package org.analab.dsl.language

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.time.Instant
import java.util.function.BiFunction
import org.analab.analysis.Analysis
import org.analab.analysis.Experiment
import org.analab.analysis.Scheme
import org.analab.core.AnalabException
import org.analab.core.Quantity
import org.analab.cycling.Cycle
import org.analab.cycling.Network
import org.analab.cycling.Schedule
import org.analab.cycling.Twin
import org.analab.cycling.TwinRun
import org.analab.cycling.Verification
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.grid.Grid
import org.codehaus.groovy.runtime.InvokerHelper

/** The words for twin experiments and for cycling. */
@CompileStatic
class CyclingWords extends Vocabulary {
    /** How the examples of the words in time begin. */
    @PackageScope
    static final String TWIN = 'reset\nmodel lorenz96()\nbackgroundError uncorrelated(sigma: 1)\n' +
            "observations network(), variable: 'x', sigma: 1\ntwin = simulate(every: 0.05, cycles: 20)\n"

    private static final Word NETWORK = Word.of('network', Topic.TIME, 'Gives positions at grid points, for simulate.')
            .option('every', Type.COUNT, 1, '2 takes every second point along each axis, and so on.')
            .option('random', Type.COUNT, 'Draws this many of the points.')
            .option('seed', Type.INTEGER, 1, 'The same seed gives the same draw.')
            .option('level', Type.LEVEL, "One of the grid's levels; all by default.")
            .example("observations network(random: 50), variable: 'T', sigma: 1\nbackground 5\ntwin = simulate()")

    private static final Word VERIFY = Word.of('verify', Topic.TIME, "Scores a cycle against a twin's truth.")
            .details('''rmse is the mean over time of each analysis's root mean square error. The result also has
                    forecastRmse, rows for each time, and at(x: 3) for one place. A filter also has
                    spread and crps, and an ensemble has ranks, the rank histogram. plot draws it.''')
            .forms('verify(SERIES, TWIN)')
            .option('skip', Type.INDEX, 0, 'How many of the first results to leave out, while the cycle settles.')
            .option('variable', Type.TEXT, 'The state variable, if there are several.')
            .options(AnalysisWords.QUIET)
            .example(TWIN + 'scores = verify(cycle(scheme: cvt, quiet: true), twin, skip: 10)')

    private static final Word SIMULATE = Word.of('simulate', Topic.TIME,
            'Invents a truth and observations of it, with random errors from B and R, and declares them.')
            .details('''The declared sets give the positions; their values may all be 0 or missing. The result has
                    truth (or twin['u']), errorTerms (the planted biases), and rows or rows(SET), which observations
                    takes to declare them again with other statistics. With a model, and cycles: or rows at several
                    times, the truth is a run: a list of fields.''')
            .equation("xt = xb + U c;  y = h(xt) + e;  U U' = B;  cov(e) = R")
            .option('seed', Type.INTEGER, 1, 'The same seed gives the same draw.')
            .option('cycles', Type.COUNT, 'Runs the model, and observes at this many times.')
            .option('every', Type.DURATION, "The time between them; the model's step by default.")
            .option('from', Type.MODEL_TIME, "The first of them; the background's time, or else 0, by default.")
            .options(AnalysisWords.QUIET)
            .example('twin = simulate(seed: 1)\n(analyze().field - twin.truth).rms')

    private static final Word CYCLE = Word.of('cycle', Topic.TIME,
            "Analyzes one time after another. A forecast from each analysis is the next background.")
            .details('''The declared background is the first. With no observations, the analysis is the background.
                    The result is a list of analyses with times and scores; plot draws the scores, and save writes one
                    NetCDF file with a time axis.''')
            .option('every', Type.DURATION, 'The step; by default it takes each time that the observations have.')
            .option('forecast', Type.CLOSURE, '{ previous -> ... } or { previous, time -> ... } gives the next '
                    + 'background: a field, a result, numbers or a map by variable. By default the model, '
                    + 'or else persistence.')
            .option('from', Type.MODEL_TIME, "The first time; the observations' first by default.")
            .option('to', Type.MODEL_TIME, "The last time; the observations' last by default.")
            .option('window', Type.DURATION,
                    "The span of reports to use, centred on each time. By default it equals every:.")
            .option('scheme', WhatIfWords.SCHEME, 'The one last used by default.')
            .options(AnalysisWords.QUIET)
            .example("observations 'surface-1995-03-18-hourly.csv', variable: 'T', units: 'degC', sigma: 1.0\n"
                    + 'series = cycle(every: 6.hours)')

    Cycle cycle(Map given = [:]) {
        Options options = CYCLE.check(given)
        BiFunction<Analysis, Instant, Object> own =
                options.has('forecast') ? guarded(options.closure('forecast')) : null
        Scheme scheme = words(WhatIfWords).scheme(options)
        words(AnalysisWords).shown(options, Cycle.of(session.experiment, scheme, schedule(options), own))
    }

    @PackageScope
    Schedule schedule(Options options) {
        ModelWords models = words(ModelWords)
        new Schedule(ModelWords.duration(options, 'every'), models.time(options, 'from'), models.time(options, 'to'),
                ModelWords.duration(options, 'window'))
    }

    /** A Twin, or over time a TwinRun. */
    Object simulate(Map given = [:]) {
        Options options = SIMULATE.check(given)
        Instant from = words(ModelWords).time(options, 'from')
        boolean repeats = options.has('cycles') || options.has('every')
        if (repeats || from != null || TwinRun.isTimed(session.experiment)) {
            TwinRun run = repeats
                    ? TwinRun.repeating(session.experiment, from, ModelWords.duration(options, 'every'),
                            options.integer('cycles'), options.integer('seed'))
                    : TwinRun.atOwnTimes(session.experiment, from, options.integer('seed'))
            session.declare(run.experiment)
            return words(AnalysisWords).shown(options, run)
        }
        Twin twin = new Twin(session.experiment, options.integer('seed'))
        session.declare(twin.experiment)
        words(AnalysisWords).shown(options, twin)
    }

    /** A table. The type is left open so that a script's own function network() still compiles. */
    Object network(Map given = [:]) {
        Options options = NETWORK.check(given)
        if (!options.has('random')) {
            options.refuse('a network that has no random:', 'seed')
        }
        Grid grid = session.experiment.grid().orElseThrow {
            new AnalabException('network needs a grid.', 'Declare one first, or a model that brings its own.')
        }
        Network.on(grid, options.integer('every'), options.find('level', Quantity).orElse(null),
                options.find('random', Integer).orElse(0), options.integer('seed'))
    }

    Verification verify(Map given, Cycle series, TwinRun twin) {
        Options options = VERIFY.check(given)
        words(AnalysisWords).shown(options,
                new Verification(series, twin, options.integer('skip'), options.find('variable', String).orElse(null)))
    }

    private BiFunction<Analysis, Instant, Object> guarded(Closure model) {
        Experiment declared = session.experiment
        return (Analysis previous, Instant next) -> {
            Object[] arguments = [previous, next].take(model.maximumNumberOfParameters).toArray()
            Object result = InvokerHelper.invokeClosure(model, arguments)
            if (!session.experiment.is(declared)) {
                session.declare(declared)
                throw new AnalabException('It changed the experiment, which a cycle keeps as declared.',
                        'Return the next background, or write the cycle as a loop of analyses.')
            }
            result
        }
    }
}

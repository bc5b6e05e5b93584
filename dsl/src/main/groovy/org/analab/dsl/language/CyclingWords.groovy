package org.analab.dsl.language

import groovy.transform.CompileStatic
import java.time.Duration
import java.time.Instant
import java.util.function.BiFunction
import org.analab.analysis.Analysis
import org.analab.analysis.Experiment
import org.analab.analysis.Scheme
import org.analab.core.AnalabException
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.io.time.Times
import org.analab.cycling.Cycle
import org.analab.cycling.Schedule
import org.analab.cycling.Twin
import org.codehaus.groovy.runtime.InvokerHelper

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

    private static final Word CYCLE = Word.of('cycle', Topic.EXPERIMENTS,
            "Steps through the observations' times, each analysis making the next background.")
            .details('''The declared background is the first. A time with no observations carries its background on.
                    The result is a list of analyses with times and scores; plot draws the scores, and save writes one
                    NetCDF file with a time axis.''')
            .option('every', Type.DURATION, 'The step; by default it takes each time that the observations have.')
            .option('forecast', Type.CLOSURE, '{ previous -> ... } or { previous, time -> ... } gives the next '
                    + 'background: a field, a result, numbers or a map by variable. Persistence by default.')
            .option('from', Type.ANY, "The first time; the observations' first by default.")
            .option('to', Type.ANY, "The last time; the observations' last by default.")
            .option('window', Type.DURATION,
                    "The span about each time from which each station's nearest report is taken; every: by default.")
            .option('scheme', WhatIfWords.SCHEME, 'The one last used by default.')
            .options(AnalysisWords.QUIET)
            .example("observations 'surface-1995-03-18-hourly.csv', variable: 'T', units: 'degC', sigma: 1.0\n"
                    + 'series = cycle(every: 6.hours)')

    Cycle cycle(Map given = [:]) {
        Options options = CYCLE.check(given)
        Schedule schedule = new Schedule(
                duration(options, 'every'), time(options, 'from'), time(options, 'to'), duration(options, 'window'))
        Closure model = options.find('forecast', Closure).orElse({ Analysis previous -> previous })
        Scheme scheme = words(WhatIfWords).scheme(options)
        words(AnalysisWords).shown(options, Cycle.of(session.experiment, scheme, schedule, forecast(model)))
    }

    Twin simulate(Map given = [:]) {
        Options options = SIMULATE.check(given)
        Twin twin = new Twin(session.experiment, options.integer('seed'))
        session.declare(twin.experiment)
        words(AnalysisWords).shown(options, twin)
    }

    private BiFunction<Analysis, Instant, Object> forecast(Closure model) {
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

    private static Instant time(Options options, String name) {
        options.has(name) ? Times.parse(options.get(name)) : null
    }

    private static Duration duration(Options options, String name) {
        options.has(name) ? Duration.ofMillis(Math.max(1L, Math.round(1000 * options.quantity(name).value()))) : null
    }
}

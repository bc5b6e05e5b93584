package org.analab.dsl.language

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import org.analab.analysis.Prediction
import org.analab.analysis.Scheme
import org.analab.core.Table
import org.analab.dsl.word.Option
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.io.table.Stations
import org.analab.io.table.TableFile
import org.analab.io.table.TableOptions
import org.analab.linear.Rows
import org.analab.tuning.Fit
import org.analab.tuning.ModelChoice
import org.analab.tuning.Tuning
import org.analab.validation.CrossValidation
import org.analab.validation.ValidationPlan

/** The words that fit the statistics, and that score them and predict with them at stations. */
@CompileStatic
class TuningWords extends Vocabulary {
    @PackageScope
    static final List<Option> FOLDS = [
        Option.of('folds', Type.number('a whole number, 2 or more', (double n) -> n >= 2 && n == Math.rint(n)),
                'Leaves out one of this many random groups at a time, in place of one observation.'),
        Option.of('seed', Type.INTEGER, 1, 'The same seed gives the same folds.'),
        Option.of('by', Type.TEXT, "A column, such as 'station'. Rows with the same value are withheld together."),
    ]

    private static final Word CROSS_VALIDATE = Word.of('crossValidate', Topic.EXPERIMENTS,
            'Predicts each accepted observation from the others, and scores the predictions.')
            .details('''A background that is computed from the observations is computed without those withheld. The
                    result has rmse, mae, bias, ratio, sets and rows. It needs no terrain. If the background is a
                    number, mean, drift or trend, it needs no grid.''')
            .options(FOLDS)
            .option('scheme', WhatIfWords.SCHEME, "Scores this scheme's analysis on the grid, in 10 folds by default.")
            .options(AnalysisWords.QUIET)
            .example('crossValidate(folds: 5).rmse')

    private static final Word TUNE = Word.of('tune', Topic.EXPERIMENTS,
            "Fits the lengths and sigmas of B and each set's sigma by maximum likelihood, and declares them.")
            .details('''It leaves out what quality control rejects under the fit. The result has settings, script,
                    logLikelihood and unsettled, and fit['length'] is one value.''')
            .equation("-2 log L = log det S + d' inv(S) d;  S = H B H' + R")
            .option('fix', Type.TEXT.or(Type.listOf(Type.TEXT).called('a list of names')),
                    "What keeps its value, such as 'observationSigma', '2.length' or 'T.sigma'.")
            .option('choose', Type.BOOLEAN, false,
            'Whether it also chooses the form of B: its shape, a second scale, a direction and a verticalLength. ' +
            'It then needs no backgroundError, and candidates lists what it tried.')
        .option('errors', Type.BOOLEAN, false, "Whether the observations' error terms are fitted too.")
            .options(AnalysisWords.QUIET)
            .example("tune(fix: 'observationSigma')")

    private static final Word PREDICT = Word.of('predict', Topic.EXPERIMENTS,
            "Gives the OI analysis and its error at a list of sites, using their own heights.")
            .details('''It needs no terrain. If the background is a number, mean, drift or trend, it needs no grid.
                    A site with
                    no position, or outside a declared grid, keeps its row with empty cells.''')
            .forms('predict(FILE)', 'predict(ROWS)')
            .option('variable', Type.TEXT, 'The state variable; all of them by default.')
            .options(FileWords.options(TableOptions.HELP).findAll { it.name() != 'units' })
            .example("predict([[name: 'New York', lat: 40.7, lon: -74.0]])")

    CrossValidation crossValidate(Map given = [:]) {
        Options options = CROSS_VALIDATE.check(given)
        if (!options.has('folds') && !options.has('scheme')) {
            options.refuse('leave-one-out, which has no folds:', 'seed')
        }
        ValidationPlan validation = validation(options, options.find('scheme', Scheme).orElse(null))
        words(AnalysisWords).shown(options, validation.of(session.experiment))
    }

    Fit tune(Map given = [:]) {
        Options options = TUNE.check(given)
        List<String> fixed = options.has('fix') ? options.list('fix', String) : [] as List<String>
        Fit fit = options.flag('choose') ? ModelChoice.of(session.experiment, fixed, options.flag('errors'))
                : Tuning.of(session.experiment, fixed, options.flag('errors'))
        session.declare(fit.experiment)
        words(AnalysisWords).shown(options, fit)
    }

    Table predict(Map given, CharSequence file) {
        Options options = PREDICT.check(given)
        at(TableFile.read(session.input(file.toString()), TableOptions.of(options.given())), options)
    }

    Table predict(Map given, Collection rows) {
        Options options = PREDICT.check(given)
        options.refuse('rows in the script', 'header', 'separator', 'encoding', 'sheet')
        at(ObservationWords.tableOf('predict', rows), options)
    }

    @PackageScope
    static ValidationPlan validation(Options options, Scheme scheme) {
        int folds = options.has('folds') ? (int) options.number('folds') : 0
        new ValidationPlan(folds, options.integer('seed'), options.find('by', String).orElse(null), scheme)
    }

    private Table at(Table sites, Options options) {
        Table stations = Stations.of(sites, null, TableOptions.of(options.given()))
        Prediction.at(session.experiment, sites, stations, options.find('variable', String).orElse(null))
    }
}

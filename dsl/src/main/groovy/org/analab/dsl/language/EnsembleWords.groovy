package org.analab.dsl.language

import groovy.transform.CompileStatic
import org.analab.analysis.Scheme
import org.analab.core.Quantity
import org.analab.covariance.CovarianceModel
import org.analab.covariance.EnsembleModel
import org.analab.covariance.Localization
import org.analab.dsl.word.Option
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.scheme.AnalysisMethod
import org.analab.scheme.ensemble.Enkf
import org.analab.scheme.ensemble.Etkf
import org.analab.scheme.ensemble.FilterOptions
import org.analab.scheme.ensemble.Particles

/** The words for ensemble filters, and for the covariance of an ensemble. */
@CompileStatic
class EnsembleWords extends Vocabulary {
    private static final String RESULT = 'Its result also has members, backgroundMembers and spread.'

    private static final List<Option> OF_FILTERS = [
        Option.of('members', Type.COUNT, 'How many members to draw from B, if the background has none of its own.'),
        Option.of('inflation', Type.POSITIVE, 1, "Multiplies the members' spread after each analysis."),
        Option.of('rotate', Type.BOOLEAN, false,
                'Whether to mix the members at random, keeping their mean and spread.'),
        Option.of('seed', Type.INTEGER, 1, 'The same seed gives the same draws.'),
    ]

    private static final List<Option> LOCAL = [
        Option.of('localization', Type.LENGTH.or(Type.LEVEL).called('a positive length, such as 200.km'),
                'The L of the taper gaspariCohn. An observation has no effect beyond 2L.'),
        Option.of('verticalLocalization', Type.LEVEL,
                'V: also tapers by exp(-(dz/V)^2), between levels or between heights of the terrain.'),
    ]

    private static final Word ENKF = Word.of('enkf', Topic.ENSEMBLES,
            'The stochastic ensemble Kalman filter: each member gets its own perturbed observations.')
            .details(RESULT)
            .equation("K = P H' inv(H P H' + R);  x[k] = x[k] + K (y + e[k] - h(x[k]));  cov(e) = R")
            .options(OF_FILTERS + LOCAL)
            .example(CyclingWords.TWIN + 'series = cycle(scheme: enkf(members: 40, inflation: 1.06))')

    private static final Word ETKF = Word.of('etkf', Topic.ENSEMBLES,
            'The ensemble transform Kalman filter: the new members are mixtures of the old.')
            .details("Its mean is the BLUE with the members' covariance. With localization: it is letkf. " + RESULT)
            .equation("A = I + Y' inv(R) Y / (N - 1);  xa = xb + X inv(A) Y' inv(R) d / (N - 1);  Xa = X A^(-1/2)")
            .options(OF_FILTERS + LOCAL)
            .example(CyclingWords.TWIN + 'series = cycle(scheme: etkf(members: 24, inflation: 1.05))')

    private static final Word LETKF = Word.of('letkf', Topic.ENSEMBLES,
            'The local etkf: each grid point has its own mixture, from the observations near it.')
            .details('The taper multiplies inv(R). ' + RESULT)
            .options(OF_FILTERS + LOCAL)
            .example(CyclingWords.TWIN + 'series = cycle(scheme: letkf(members: 7, inflation: 1.04, localization: 7))')

    private static final Word PARTICLES = Word.of('particles', Topic.ENSEMBLES,
            'The particle filter: members that fit the observations multiply, and the others die.')
            .details('It does not assume Gaussian errors, but needs very many members. ' + RESULT)
            .equation("w[k] = c exp(-1/2 (y - h(x[k]))' inv(R) (y - h(x[k])));  xa = sum of w[k] x[k]")
            .options(OF_FILTERS.findAll { it.name() != 'rotate' })
            .option('jitter', Type.NON_NEGATIVE, Particles.USUAL_JITTER,
                    'The noise on each copy of a member, in units of N^(-1/(n + 4)) times the spread, for n values.')
            .example("reset\nmodel lorenz63()\nbackgroundError uncorrelated(sigma: 1)\n" +
                    "observations network(), variable: 'x', sigma: 1\nsimulate(every: 0.25, cycles: 10)\n" +
                    'series = cycle(scheme: particles(members: 200))')

    private static final Word ENSEMBLE = Word.of('ensemble', Topic.ENSEMBLES,
            "A term of B: the covariance of the background's members.")
            .details('''The background is then their mean. With no name: it spans all the variables, and so relates
                    them. Added to a function of distance, it makes a hybrid B.''')
            .equation("scale^2 X X' / (N - 1), times the taper")
            .options(LOCAL)
            .option('scale', Type.NON_NEGATIVE, 1, "Multiplies the members' spread.")
            .example('background analyze(etkf(members: 20))\n' +
                    'backgroundError ensemble(localization: 200.km) + soar(length: 50.km, sigma: 0.5)\nanalyze()')

    Scheme enkf(Map given = [:]) {
        Options options = ENKF.check(given)
        made(options, new Enkf(settings(options, localization(options), options.flag('rotate'))))
    }

    Scheme etkf(Map given = [:]) {
        Options options = ETKF.check(given)
        made(options, new Etkf(settings(options, localization(options), options.flag('rotate')), false))
    }

    Scheme letkf(Map given = [:]) {
        Options options = LETKF.check(given)
        made(options, new Etkf(settings(options, localization(options), options.flag('rotate')), true))
    }

    Scheme particles(Map given = [:]) {
        Options options = PARTICLES.check(given)
        made(options, new Particles(settings(options, null, false), options.number('jitter')))
    }

    CovarianceModel ensemble(Map given = [:]) {
        Options options = ENSEMBLE.check(given)
        new EnsembleModel(localization(options), options.number('scale'), null)
    }

    private Scheme made(Options options, AnalysisMethod method) {
        words(SchemeWords).made(options, Scheme.of(method))
    }

    private static FilterOptions settings(Options options, Localization localization, boolean rotate) {
        new FilterOptions(options.find('members', Integer).orElse(0), options.number('inflation'), localization, rotate,
                options.integer('seed'))
    }

    private static Localization localization(Options options) {
        if (!options.has('localization')) {
            options.refuse('no localization:', 'verticalLocalization')
            return null
        }
        new Localization(options.quantity('localization'), options.find('verticalLocalization', Quantity).orElse(null))
    }
}

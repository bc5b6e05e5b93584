package org.analab.dsl.language

import groovy.transform.CompileStatic
import org.analab.core.AnalabException
import org.analab.core.Text
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.transform.Bounds
import org.analab.transform.Transform

/** The words for variables that are not Gaussian, such as rain and humidity. */
@CompileStatic
class TransformWords extends Vocabulary {
    private static final String NAME = 'name'
    private static final String WHICH = 'Which variable it is for, if the state has several.'
    private static final String RAIN = '''observations([[lat: 42, lon: -75, rain: 12], [lat: 41, lon: -73, rain: 0]],
    variable: 'rain', sigma: 0.3)\nbackground 1\n'''

    private static final Word TRANSFORM = Word.of('transform', Topic.BACKGROUNDS,
            'Analyzes a function of the variable, whose errors are nearer to Gaussian.')
        .details('''The sigmas of B and of the observations are those of the transformed variable. The background and
            the results are in the variable's own units. a.field is the median, and a.mean, a.quantile(0.9) and
            a.probability(above: 10) are fields too.''')
        .forms('transform boxCox(POWER)', 'transform logarithm(offset: NUMBER)', 'transform logit(LOW, HIGH)',
            'transform none')
        .option(NAME, Type.TEXT, WHICH)
        .example(RAIN + 'transform boxCox(0.5)\nanalyze(oi).probability(above: 10)')

    private static final Word BOX_COX = Word.of('boxCox', Topic.BACKGROUNDS, 'A power transform, which suits rain.')
        .details('The power is 0 or more, and 0 gives the logarithm. A result below the transform of 0 is 0.')
        .equation('(x^p - 1) / p')
        .forms('boxCox(POWER)')
        .example(RAIN + 'transform boxCox(0.5)')

    private static final Word LOGARITHM = Word.of('logarithm', Topic.BACKGROUNDS,
            'A transform that suits concentrations.')
        .equation('log(x + offset)')
        .option('offset', Type.NON_NEGATIVE, 0, 'Allows values of 0. Results may then go down to minus this.')
        .example(RAIN + 'transform logarithm(offset: 0.1)')

    private static final Word LOGIT = Word.of('logit', Topic.BACKGROUNDS,
            'A transform for a variable between two limits, such as relative humidity.')
        .details('A value at a limit counts as 0.5% of the range inside it.')
        .equation('log((x - low) / (high - x))')
        .forms('logit(LOW, HIGH)')
        .example(RAIN + 'transform logit(0, 100)')

    private static final Word BOUNDS = Word.of('bounds', Topic.BACKGROUNDS, 'Clips the results to a range.')
        .details('The summary counts the points that it changed. a.error stays as it is.')
        .forms('bounds LOW, HIGH', 'bounds low: NUMBER', 'bounds none')
        .option('low', Type.NUMBER, "The lowest value, in the analysis's units.")
        .option('high', Type.NUMBER, 'The highest value.')
        .option(NAME, Type.TEXT, WHICH)
        .example('bounds low: 0')

    void transform(Map given, Transform function) {
        session.declare(session.experiment.withTransform(name(TRANSFORM.check(given)), function))
    }

    void transform(Map given, Nothing none) {
        Options options = TRANSFORM.check(given)
        options.allowOnly(none.toString(), NAME)
        withdrawn(options, session.experiment.transforms().keySet()).each {
            session.declare(session.experiment.withTransform(it, null))
        }
    }

    Transform boxCox(Map given, Number power) {
        BOX_COX.check(given)
        new Transform.BoxCox((double) Type.NON_NEGATIVE.check('The power of boxCox', power))
    }

    Transform logarithm(Map given = [:]) {
        new Transform.Logarithm(LOGARITHM.check(given).number('offset'))
    }

    Transform logit(Map given, Number low, Number high) {
        LOGIT.check(given)
        new Transform.Logit((double) Type.NUMBER.check('The lower end of logit', low),
                (double) Type.NUMBER.check('The upper end of logit', high))
    }

    void bounds(Map given, Number low, Number high) {
        Options options = BOUNDS.check(given)
        options.allowOnly('two numbers', NAME)
        session.declare(session.experiment.withBounds(name(options), new Bounds(low.doubleValue(), high.doubleValue())))
    }

    void bounds(Map given) {
        Options options = BOUNDS.check(given)
        if (!options.has('low') && !options.has('high')) {
            throw new AnalabException('bounds needs a limit.', 'Write it like bounds 0, 100 or bounds low: 0.')
        }
        bounds(given.subMap([NAME]), options.find('low', Double).orElse(Double.NEGATIVE_INFINITY),
                options.find('high', Double).orElse(Double.POSITIVE_INFINITY))
    }

    void bounds(Map given, Nothing none) {
        Options options = BOUNDS.check(given)
        options.allowOnly(none.toString(), NAME)
        withdrawn(options, session.experiment.bounds().keySet()).each {
            session.declare(session.experiment.withBounds(it, null))
        }
    }

    /** With no name, none withdraws those of every variable. */
    private static Set<String> withdrawn(Options options, Set<String> declared) {
        if (options.has(NAME) && declared && name(options) !in declared) {
            throw new AnalabException("None is declared with the name ${Text.quote(name(options))}.",
                    'Leave out name: to remove them all.')
        }
        options.has(NAME) ? [name(options)].toSet() : declared
    }

    private static String name(Options options) {
        options.find(NAME, String).orElse('')
    }
}

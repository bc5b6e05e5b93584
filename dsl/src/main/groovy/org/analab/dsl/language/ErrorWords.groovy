package org.analab.dsl.language

import groovy.transform.CompileStatic
import org.analab.core.AnalabException
import org.analab.core.Text
import org.analab.covariance.CovarianceModel
import org.analab.covariance.Kernel
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.observation.ErrorTerm
import org.analab.observation.Huber
import org.analab.observation.ObservationSet

/** The words for what is wrong with observations: errors that they share, planted errors, and stations left out. */
@CompileStatic
class ErrorWords extends Vocabulary {
    private static final String NAME =
            'With a name it does not replace an earlier one. The name of a set limits it to that set.'

    private static final Word CORRELATED = Word.of('correlated', Topic.OBSERVATIONS,
            "An error that neighbouring observations share, for a set's errors:.")
            .forms('correlated(MODEL, by: COLUMN, along: COLUMN)')
            .option('by', Type.TEXT, 'The column of groups whose errors are independent, such as tracks.')
            .option('along', Type.TEXT, "The column in which distance is measured, such as 'time'; else space.")
            .example("observations 'surface-1995-03-18T03.csv', variable: 'T', sigma: 1,\n" +
                    '    errors: [correlated(gaussian(length: 50.km, sigma: 0.5))]')

    private static final Word BIAS = Word.of('bias', Topic.OBSERVATIONS,
            "An unknown constant, or coefficient, for a set's errors:.")
            .details('a.errorTerms gives each estimate with its uncertainty.')
            .required('sigma', Type.POSITIVE, 'Its likely size, before the observations are seen.')
            .option('by', Type.TEXT, 'A column, such as the platform. Each of its values gets its own bias.')
            .option('predictor', Type.TEXT, 'A column. The bias is then a coefficient times this column.')
            .example("observations 'surface-1995-03-18T03.csv', variable: 'T', sigma: 1,\n" +
                    "    errors: [bias(sigma: 0.01, predictor: 'elevation')]\nanalyze(oi).errorTerms")

    private static final Word HUBER = Word.of('huber', Topic.OBSERVATIONS,
            "Makes an observation's term of Jo linear beyond so many sigmas, for a set's robust:.")
        .details('''A gross error then pulls no harder than an error of that size. The analysis is repeated with new
            weights until it settles, and a.observations shows each final weight.''')
        .equation('z^2 / 2 up to |z| = c, and c |z| - c^2 / 2 beyond;  z = (y - h(x)) / sigma')
        .forms('huber(LIMIT)')
        .example("observations 'surface-1995-03-18T03.csv', variable: 'T', sigma: 1, robust: huber(1.5)\n" +
            'analyze(psas).observations')

    private static final Word OBSERVATION_ERROR = Word.of('observationError', Topic.OBSERVATIONS,
            'Changes the errors of a set of observations that is already declared.')
            .option('sigma', Type.NON_NEGATIVE, 'The standard deviation of their errors, in their own units.')
            .option('factor', Type.NON_NEGATIVE, 'For a set whose sigmas come from a column: the factor on them.')
            .option('errors', ObservationWords.ERROR_TERMS.or(Type.of(Nothing, 'none')),
                    'Errors that observations share.')
            .option('name', Type.TEXT, 'The set, if there are several.')
            .example('observationError sigma: 0.5')

    private static final Word PERTURB = Word.of('perturb', Topic.OBSERVATIONS, 'Adds an error to stations.')
            .forms('perturb STATION, ..., by: NUMBER', 'perturb none')
            .option('by', Type.NUMBER, "What is added, in the observations' own units.")
            .option('name', Type.TEXT, NAME)
            .example("perturb 'ALB', by: 10")

    private static final Word EXCLUDE = Word.of('exclude', Topic.OBSERVATIONS, 'Leaves stations out.')
            .forms('exclude STATION, ...', 'exclude none')
            .option('name', Type.TEXT, NAME)
            .example("exclude 'HVN', 'MWN'")

    /** One term, or for a sum a list of them. */
    Object correlated(Map given, CovarianceModel model) {
        Options options = CORRELATED.check(given)
        if (!model.terms().every { it instanceof Kernel }) {
            throw new AnalabException('correlated needs a function of distance.',
                    'Write it like correlated(gaussian(length: 50.km, sigma: 0.8)).')
        }
        List<ErrorTerm> terms = model.kernels().collect {
            (ErrorTerm) new ErrorTerm.Correlated(it, column(options, 'by'), column(options, 'along'))
        }
        terms.size() == 1 ? terms.first() : terms
    }

    ErrorTerm bias(Map given = [:]) {
        Options options = BIAS.check(given)
        new ErrorTerm.Bias(options.number('sigma'), column(options, 'by'), column(options, 'predictor'))
    }

    Huber huber(Map given, Number limit) {
        HUBER.check(given)
        new Huber((double) Type.POSITIVE.check('The limit of huber', limit))
    }

    void observationError(Map given) {
        Options options = OBSERVATION_ERROR.check(given)
        ObservationSet set = setNamed(name(options))
        boolean column = set.sigmaColumn().present
        String size = column ? 'factor' : 'sigma'
        options.allowOnly(column ? 'sigmas from a column' : 'a set with one sigma', size, 'errors', 'name')
        set = options.has(size) || !options.has('errors') ? set.withSigma(options.number(size)) : set
        if (options.has('errors')) {
            boolean none = options.get('errors') instanceof Nothing
            set = set.withErrors(none ? [] as List<ErrorTerm> : ObservationWords.errorTerms(options))
        }
        session.declare(session.experiment.withObservations(set))
    }

    void perturb(Map given, CharSequence... stations) {
        perturb(given, stations.toList())
    }

    void perturb(Map given, Collection stations) {
        Options options = PERTURB.check(given)
        session.declare(session.experiment.withEdits(session.experiment.edits()
                .perturbing(name(options), names('perturb', stations), options.number('by'))))
    }

    void perturb(Map given, Nothing none) {
        Options options = PERTURB.check(given)
        options.allowOnly(none.toString(), 'name')
        session.declare(session.experiment.withEdits(session.experiment.edits().perturbing(name(options), [], 0)))
    }

    void exclude(Map given, CharSequence... stations) {
        exclude(given, names('exclude', stations.toList()))
    }

    /** Left to itself, Groovy would take a lone empty list for no argument. */
    void exclude(Collection stations) {
        exclude([:], stations)
    }

    void exclude(Map given, Collection stations) {
        List<String> ids = stations.empty ? [] as List<String> : names('exclude', stations)
        session.declare(session.experiment.withEdits(
                session.experiment.edits().excluding(name(EXCLUDE.check(given)), ids)))
    }

    void exclude(Map given, Nothing none) {
        EXCLUDE.check(given).allowOnly(none.toString(), 'name')
        exclude(given, [])
    }

    private static List<String> names(String word, Collection stations) {
        if (stations.empty) {
            throw new AnalabException("$word needs a station.", "Name one in quotes, like $word 'ALB'.")
        }
        stations.collect { (String) Type.TEXT.check("A station of $word", it) }
    }

    private static String name(Options options) {
        options.find('name', String).orElse('')
    }

    private static String column(Options options, String option) {
        options.find(option, String).orElse(null)
    }

    private ObservationSet setNamed(String name) {
        List<ObservationSet> sets = session.experiment.observationSets()
        ObservationSet found = sets.find { it.name() == name }
                ?: sets.find { name ? it.label() == name : sets.size() == 1 }
        if (found == null) {
            throw new AnalabException("There is no ${name ? 'set named ' + Text.quote(name) : 'unnamed set'}.",
                    sets ? 'Give name: one of ' + Text.list(sets*.label()) + '.' : 'Declare the observations first.')
        }
        found
    }
}

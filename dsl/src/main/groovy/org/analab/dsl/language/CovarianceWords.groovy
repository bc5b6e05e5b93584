package org.analab.dsl.language

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import org.analab.core.AnalabException
import org.analab.core.Quantity
import org.analab.core.Text
import org.analab.correlation.Shape
import org.analab.covariance.CovarianceModel
import org.analab.covariance.Geostrophic
import org.analab.covariance.Kernel
import org.analab.covariance.MatrixModel
import org.analab.covariance.Sigma
import org.analab.covariance.Uncorrelated
import org.analab.dsl.word.Option
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.grid.Field
import org.analab.grid.Grid
import org.analab.grid.Lengths
import org.analab.linear.DenseMatrix

/** The words for B. */
@CompileStatic
class CovarianceWords extends Vocabulary {
    private static final Type SIZE = Type.LENGTH.or(Type.DURATION).or(Type.LEVEL)
            .called('a positive length, such as 200.km')

    private static final Option SIGMA = Option.required('sigma', Type.NON_NEGATIVE
            .or(Type.listOf(Type.NON_NEGATIVE).called('one for each level')).or(Type.of(Field, 'a field')),
            'The standard deviation, in the units of the analysis.')

    private static final List<Option> OF_KERNELS = [
        Option.of('length', SIZE.or(Type.pairOf(Type.LENGTH).called('a pair of them')),
                'The length scale L. The first of two lies along angle:. In a column, L is vertical.'),
        SIGMA,
        Option.of('verticalLength', Type.LEVEL,
                'The vertical scale V. A height difference dz multiplies the correlation by exp(-(dz/V)^2).'),
        Option.of('across', Type.of(Map, 'a map such as [land: 0.5]'),
                'A scale s for each covariate. A difference dc in it multiplies the correlation by exp(-(dc/s)^2).'),
        Option.of('angle', Type.NUMBER, 0, 'The direction of the first of two lengths, in degrees north of east.'),
    ]

    private static final Word BACKGROUND_ERROR = Word.of('backgroundError', Topic.COVARIANCES,
            "Declares B, the covariance of the background's errors.")
            .details('You can add models with +. With no name:, it applies to each variable that has no other.')
            .forms('backgroundError MODEL', 'backgroundError MODEL + MODEL', 'backgroundError none, name: NAME')
            .option('name', Type.TEXT, 'Which variable it is for, if the state has several.')
            .example('backgroundError gaussian(length: 500.km, sigma: 2) + soar(length: 40.km, sigma: 1)')

    private static final Word GAUSSIAN = kernel(Shape.GAUSSIAN, 'The Gaussian covariance, for very smooth errors.')
    private static final Word SOAR = kernel(Shape.SOAR, 'A smooth covariance that fades more slowly than a Gaussian.')
    private static final Word EXPONENTIAL = kernel(Shape.EXPONENTIAL, 'A covariance for rough errors.')
    private static final Word GASPARI_COHN = kernel(Shape.GASPARI_COHN, 'Like a Gaussian, but exactly zero beyond 2L.')

    private static final Word UNCORRELATED = Word.of('uncorrelated', Topic.COVARIANCES,
            'Errors that are independent from one grid point to the next.')
            .equation('sigma^2 I')
            .options([SIGMA])
            .example('backgroundError uncorrelated(sigma: 1)')

    private static final Word MATRIX = Word.of('matrix', Topic.COVARIANCES, 'A covariance given entry by entry.')
            .details('It has a row for each grid point, in the order of field.values. Variables follow each other.')
            .forms('matrix([[NUMBER, ...], ...])')
            .example('grid x: [0, 1], step: 1\nbackgroundError matrix([[2.0, 1.0], [1.0, 2.0]])')

    private static final Word GEOSTROPHIC = Word.of('geostrophic', Topic.COVARIANCES,
            'Links the errors of the wind to those of pressure or height, by geostrophic balance.')
            .details('''Any error declared under the wind's own names is added. The air's density is 1.225 kg/m3,
                    and within 15 degrees of the equator the balance fades to zero.''')
            .equation("(u', v') = coupling (-dp'/dy, dp'/dx) / (rho f)")
            .forms('geostrophic(MODEL, mass: NAME, wind: [U, V])')
            .required('mass', Type.TEXT, 'The variable that the model is for: a pressure or a height.')
            .option('wind', Type.pairOf(Type.TEXT), ['u', 'v'], 'The eastward and northward wind.')
            .option('coupling', Type.number('a number from 0 to 1', (double c) -> c >= 0 && c <= 1), 1,
                    'How strong the link is: 0 for none, and 1 for full balance.')
            .option('latitude', Type.NUMBER, 'The latitude of f, which a plane grid needs.')
            .example("backgroundError geostrophic(gaussian(length: 500.km, sigma: 3), mass: 'P', coupling: 0.9)")

    void backgroundError(Map given, CovarianceModel model) {
        String name = BACKGROUND_ERROR.check(given).find('name', String).orElse('')
        model.kernels().each { requireUnit('length', it.length()) }
        session.declare(session.experiment.withBackgroundError(name, model))
    }

    void backgroundError(Map given, Nothing none) {
        Options options = BACKGROUND_ERROR.check(given)
        options.allowOnly(none.toString(), 'name')
        session.declare(session.experiment.withBackgroundError(options.find('name', String).orElse(''), null))
    }

    CovarianceModel gaussian(Map given = [:]) {
        kernel(Shape.GAUSSIAN, GAUSSIAN.check(given))
    }

    CovarianceModel soar(Map given = [:]) {
        kernel(Shape.SOAR, SOAR.check(given))
    }

    CovarianceModel exponential(Map given = [:]) {
        kernel(Shape.EXPONENTIAL, EXPONENTIAL.check(given))
    }

    CovarianceModel gaspariCohn(Map given = [:]) {
        kernel(Shape.GASPARI_COHN, GASPARI_COHN.check(given))
    }

    CovarianceModel uncorrelated(Map given = [:]) {
        new Uncorrelated(sigma(UNCORRELATED.check(given)))
    }

    CovarianceModel matrix(Map given, List rows) {
        Type type = Type.listOf(Type.listOf(Type.NUMBER)).called('a list of rows of numbers')
        matrix(given, type.check('The matrix', rows) as double[][])
    }

    CovarianceModel matrix(Map given, DenseMatrix covariance) {
        matrix(given, covariance.values)
    }

    CovarianceModel matrix(Map given, double[][] rows) {
        MATRIX.check(given)
        new MatrixModel(rows)
    }

    CovarianceModel geostrophic(Map given, CovarianceModel model) {
        Options options = GEOSTROPHIC.check(given)
        List<String> wind = options.list('wind', String)
        new Geostrophic(model, options.text('mass'), wind[0], wind[1], options.number('coupling'),
                options.find('latitude', Double).orElse(null))
    }

    /** Refuses a bare length on its own line, if the grid is known by then. Otherwise the analysis does. */
    @PackageScope
    void requireUnit(String option, Quantity length) {
        Grid grid = session.experiment.grid().orElse(null)
        if (grid != null && !grid.bare && length.kind() == Quantity.Kind.BARE) {
            Lengths.on(grid, length, option)
        }
    }

    private static Word kernel(Shape shape, String summary) {
        Word.of(shape.word(), Topic.COVARIANCES, summary)
                .equation('sigma^2 ' + shape.formula())
                .options(OF_KERNELS)
                .example("backgroundError ${shape.word()}(length: 150.km, sigma: 2)")
    }

    private Kernel kernel(Shape shape, Options options) {
        Quantity vertical = options.find('verticalLength', Quantity).orElse(null)
        boolean onlyVertical = vertical != null && !options.has('length')
        if (onlyVertical && session.experiment.grid().orElse(null)?.kind() != Grid.Kind.COLUMN) {
            throw new AnalabException("${shape.word()} needs length:, unless the grid is a column.",
                    'Give the horizontal length too, or declare the column first.')
        }
        if (onlyVertical && shape != Shape.GAUSSIAN) {
            throw new AnalabException("verticalLength: is Gaussian in every model, so ${shape.word()} has no effect.",
                    "In a column, write ${shape.word()}(length: $vertical, ...).")
        }
        List<Quantity> lengths = onlyVertical ? [vertical] : options.list('length', Quantity)
        if (lengths.size() == 1) {
            options.refuse('one length', 'angle')
        }
        Quantity rise = onlyVertical ? null : vertical
        new Kernel(shape, lengths.first(), lengths.last(), options.number('angle'), rise, sigma(options),
                across(options))
    }

    private static Map<String, Double> across(Options options) {
        Map<String, Double> scales = [:]
        options.find('across', Map).orElse([:]).each { Object key, Object scale ->
            String name = key
            if (name in ['elevation', 'lat', 'lon', 'x', 'y', 'level']) {
                throw new AnalabException("across: takes covariates, and ${Text.quote(name)} is part of the position.",
                        'For height use verticalLength:, and for a direction two lengths.')
            }
            scales[name] = (Double) Type.POSITIVE.called("a positive number, in the covariate's units")
                    .check("${Text.safe(name)}: of across", scale)
        }
        scales
    }

    private static Sigma sigma(Options options) {
        Object given = options.get('sigma')
        given instanceof Field ? Sigma.of((Field) given) : Sigma.of(options.numbers('sigma'))
    }
}

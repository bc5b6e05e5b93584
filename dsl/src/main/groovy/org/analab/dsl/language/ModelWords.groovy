package org.analab.dsl.language

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.nio.file.Path
import java.time.Duration
import java.time.Instant
import java.util.function.BiFunction
import java.util.function.Function
import org.analab.analysis.Analysis
import org.analab.analysis.AnalysisDetails
import org.analab.analysis.Background
import org.analab.core.AnalabException
import org.analab.core.Quantity
import org.analab.core.Text
import org.analab.covariance.CovarianceModel
import org.analab.cycling.Climatology
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.grid.Ensemble
import org.analab.grid.Field
import org.analab.io.program.ProgramModel
import org.analab.io.time.Times
import org.analab.model.Advection
import org.analab.model.Clock
import org.analab.model.ForecastModel
import org.analab.model.Integrator
import org.analab.model.Lorenz63
import org.analab.model.Lorenz96
import org.analab.model.Parameter
import org.analab.model.QuasiGeostrophic
import org.analab.model.Trajectory
import org.analab.model.UncertainModel
import org.analab.model.UserModel

/** The words for forecast models. */
@CompileStatic
class ModelWords extends Vocabulary {
    /** A number below this is a time in the model's unit. A larger one is a date, like 2018112012. */
    private static final double LEAST_DATE = 1e7

    private static final Type PARAMETER = Type.NUMBER.or(Type.of(Parameter, 'unknown(...)'))
    private static final Type WIND = PARAMETER.or(Type.of(Field, 'a field'))

    private static final Word MODEL = Word.of('model', Topic.TIME, 'Declares the forecast model.')
            .details("""Your own closure is given the state as an array: each variable in turn, x running fastest. It
                    needs no tangent: or adjoint: for up to $UserModel.MOST_VALUES values. A program is given two more
                    arguments: a NetCDF file to read, and one to write.""")
            .forms('model MODEL', 'model(step: STEP) { x -> NEXT }', 'model tendency: { x -> RATE }, step: STEP',
                    'model command: [PROGRAM, ARGUMENT, ...], step: STEP', 'model none')
            .option('step', Type.DURATION, "The time of one step: a duration, or a number in the model's own unit.")
            .option('tendency', Type.CLOSURE, '{ x -> dx/dt }, which is stepped by Runge-Kutta 4.')
            .option('tangent', Type.CLOSURE, "{ x, dx -> ... }: the closure's derivative at x, times dx.")
            .option('adjoint', Type.CLOSURE, '{ x, y -> ... }: the transpose of that derivative, times y.')
            .option('parameters', Type.of(Map, 'a map, like [a: unknown(0.9, sigma: 0.1)]'),
                    'Numbers by name. Each closure is given their values as a last argument: { x, p -> ... p.a ... }.')
            .option('command', Type.listOf(Type.TEXT), 'A program that takes one step, and its arguments.')
            .option('timeout', Type.DURATION, Quantity.seconds(600), 'How long the program may take for one step.')
            .example('model(step: 1.hours) { x -> x.collect { 0.9 * it } }')

    private static final Word LORENZ_63 = Word.of('lorenz63', Topic.TIME, "Lorenz's three equations: the butterfly.")
            .details('Its X, Y and Z are the points 0, 1 and 2 of a line. It brings that grid, and a background.')
            .equation('dX/dt = 10 (Y - X);  dY/dt = X (28 - Z) - Y;  dZ/dt = X Y - 8/3 Z')
            .option('sigma', PARAMETER, Lorenz63.SIGMA, 'The 10 of the equations.')
            .option('rho', PARAMETER, Lorenz63.RHO, 'The 28.')
            .option('beta', PARAMETER, Lorenz63.BETA, 'The 8/3.')
            .option('step', Type.POSITIVE, 0.01, 'The time step.')
            .example('reset\nmodel lorenz63(step: 0.01)')

    private static final Word LORENZ_96 = Word.of('lorenz96', Topic.TIME, "Lorenz's chaotic waves on a ring.")
            .details('It brings its grid, and a background. A time of 0.05 is like 6 hours of weather.')
            .equation('dx[i]/dt = (x[i+1] - x[i-2]) x[i-1] - x[i] + F')
            .option('size', Type.COUNT, 40, 'The number of points.')
            .option('forcing', PARAMETER, 8, 'F.')
            .option('step', Type.POSITIVE, 0.05, 'The time step.')
            .example('reset\nmodel lorenz96(size: 40, forcing: 8, step: 0.05)')

    private static final Word QUASI_GEOSTROPHIC = Word.of('quasiGeostrophic', Topic.TIME,
            'Two layers of troughs and lows on a periodic square.')
            .details('Its variable is the height z in m, at 250.hPa and 750.hPa. It brings a grid and a background.')
            .option('size', Type.COUNT, 64, 'The points along each side: 32, 64, 128, 256 or 512.')
            .option('step', Type.DURATION, 'The time step; an hour for size 32, half an hour for 64, and so on.')
            .example('reset\nmodel quasiGeostrophic(size: 32)')

    private static final Word ADVECTION = Word.of('advection', Topic.TIME,
            'A steady wind carries the fields on the declared grid: a linear model.')
            .required('velocity', Type.listOf(WIND).called('[u, v], each a number or a field'),
                    'In m/s, eastward and northward or along x and y. On a line, one number.')
            .required('step', Type.DURATION, 'The time step. Any is stable.')
            .example('model advection(velocity: [10, 0], step: 10.minutes)')

    private static final Word UNKNOWN = Word.of('unknown', Topic.TIME,
            'A parameter of a model that a filter estimates with the state.')
            .details('''The number is its first guess. Each result of the cycle has parameters and parameterErrors.
                    simulate draws a true value, which is in twin.parameters.''')
            .forms('unknown(NUMBER, sigma: NUMBER)')
            .required('sigma', Type.POSITIVE, 'The standard deviation of the error of the first guess.')
            .example(CyclingWords.TWIN + 'model lorenz96(forcing: unknown(7, sigma: 1))\n' +
                    'cycle(scheme: etkf(members: 40))[-1].parameters')

    private static final Word MODEL_ERROR = Word.of('modelError', Topic.TIME,
            'Declares Q, the covariance of the error that the model makes in each step.')
            .details('simulate draws it, kalman adds it, and var4d becomes weak-constraint. Others keep their B.')
            .forms('modelError COVARIANCE', 'modelError none, name: NAME')
            .option('name', Type.TEXT, 'Which variable it is for, if the state has several.')
            .example('modelError gaussian(length: 100.km, sigma: 0.1)')

    private static final Word CLIMATOLOGY = Word.of('climatology', Topic.COVARIANCES,
            "The covariance of the model's states in a long free run.")
            .details('It runs the model that is declared at that moment, from the background.')
            .option('scale', Type.POSITIVE, 1, 'The factor on the covariance.')
            .option('steps', Type.COUNT, 10_000, 'The length of the run.')
            .example('reset\nmodel lorenz96()\nbackgroundError climatology(scale: 0.02)')

    private static final Word FORECAST = Word.of('forecast', Topic.TIME, 'Runs the model, and returns its fields.')
            .details('''The list begins with the start, which is the background unless one is given. It has times;
                    run['u'] is one variable, and run.at(x: 3) a table of one place against time. From a.members it is a
                    list of ensembles.''')
            .forms('forecast(steps: COUNT)', 'forecast(RESULT, steps: COUNT)', 'forecast(FIELD, steps: COUNT)',
                    'forecast(MEMBERS, steps: COUNT)')
            .required('steps', Type.COUNT, 'The number of model steps.')
            .option('every', Type.DURATION, 'The time between the fields that are kept; each step by default.')
            .example('model advection(velocity: [10, 0], step: 10.minutes)\nrun = forecast(analyze(), steps: 6)')

    void model(Map given, ForecastModel chosen) {
        MODEL.check(given).allowOnly('a ready model, which takes its options in its own brackets')
        declare(chosen)
    }

    void model(Map given, Nothing none) {
        MODEL.check(given).allowOnly(none.toString())
        declare(null)
    }

    void model(Map given, Closure step) {
        Options options = MODEL.check(given)
        options.allowOnly('a closure for the step', 'step', 'tangent', 'adjoint', 'parameters')
        declare(own(options, step, false))
    }

    void model(Map given) {
        Options options = MODEL.check(given)
        if (options.has('command')) {
            options.allowOnly('command:', 'command', 'step', 'timeout')
            List<String> command = options.list('command', String)
            declare(new ProgramModel(command, folderOf(command), options.quantity('step'), options.quantity('timeout')))
        } else {
            options.refuse('a model that has no command:', 'timeout')
            declare(own(options, options.closure('tendency'), true))
        }
    }

    ForecastModel lorenz63(Map given = [:]) {
        Options options = LORENZ_63.check(given)
        double step = options.number('step')
        uncertain(['sigma', 'rho', 'beta'].collectEntries { [it, options.get(it)] }) { Map<String, Double> p ->
            new Lorenz63(p['sigma'], p['rho'], p['beta'], step)
        }
    }

    ForecastModel lorenz96(Map given = [:]) {
        Options options = LORENZ_96.check(given)
        int size = options.integer('size')
        double step = options.number('step')
        uncertain([forcing: options.get('forcing')]) { Map<String, Double> p -> new Lorenz96(size, p['forcing'], step) }
    }

    ForecastModel quasiGeostrophic(Map given = [:]) {
        Options options = QUASI_GEOSTROPHIC.check(given)
        Quantity step = options.find('step', Quantity).orElse(null)
        if (step?.kind() == Quantity.Kind.BARE) {
            throw new AnalabException('step: of quasiGeostrophic needs a unit.', 'Write it like step: 30.minutes.')
        }
        new QuasiGeostrophic(options.integer('size'), step)
    }

    ForecastModel advection(Map given) {
        Options options = ADVECTION.check(given)
        List<Object> wind = options.list('velocity', Object)
        if (wind.size() > 2) {
            throw new AnalabException('advection has no vertical wind.', 'Give velocity: like [10, 0].')
        }
        List<String> names = ['u', 'v'].take(wind.size())
        Map<String, Object> parts = names.collectEntries { [it, wind[names.indexOf(it)]] }
        uncertain(parts.findAll { it.value !instanceof Field }) { Map<String, Double> p ->
            new Advection(names.collect { p.containsKey(it) ? p[it] : parts[it] }, options.quantity('step'))
        }
    }

    Parameter unknown(Map given, Number guess) {
        new Parameter((double) Type.NUMBER.check('The first guess', guess), UNKNOWN.check(given).number('sigma'))
    }

    void modelError(Map given, CovarianceModel covariance) {
        String name = MODEL_ERROR.check(given).find('name', String).orElse('')
        covariance.kernels().each { words(CovarianceWords).requireUnit('length', it.length()) }
        session.declare(session.experiment.withModelError(name, covariance))
    }

    void modelError(Map given, Nothing none) {
        Options options = MODEL_ERROR.check(given)
        options.allowOnly(none.toString(), 'name')
        session.declare(session.experiment.withModelError(options.find('name', String).orElse(''), null))
    }

    CovarianceModel climatology(Map given = [:]) {
        Options options = CLIMATOLOGY.check(given)
        Climatology.of(session.experiment, options.number('scale'), options.integer('steps'))
    }

    Trajectory forecast(Map given) {
        freeRun(given) { session.experiment.backgroundFields() }
    }

    Trajectory forecast(Map given, Analysis start) {
        freeRun(given, start.parameters) { AnalysisDetails.of(start).fields() }
    }

    Trajectory forecast(Map given, Field start) {
        freeRun(given) { [start] }
    }

    List<Ensemble> forecast(Map given, Ensemble start) {
        Options options = FORECAST.check(given)
        session.experiment.requireKnownModel('A forecast of members')
        Integrator model = Integrator.of(session.experiment.requireModel('forecast'), start.fields(0))
        model.forecast(start, start.fields(0)[0].validTime().orElse(Instant.EPOCH), options.integer('steps'),
                stepsBetween(options, model))
    }

    Trajectory forecast(Map given, List start) {
        freeRun(given) {
            if (start && start.every { it instanceof Field } && start.unique(false) { ((Field) it).name } == start) {
                return (List<Field>) start
            }
            Type numbers = Type.listOf(Type.NUMBER).called('a result, a field for each variable, or numbers')
            Background values = Background.values(numbers.check('The start of forecast', start) as double[])
            session.experiment.withBackground(values).backgroundFields()
        }
    }

    /** A bare number is a time in the model's unit, if a model is declared. */
    @PackageScope
    Instant time(Options options, String name) {
        Object time = options.find(name, Object).orElse(null)
        boolean bare = time instanceof Number && Math.abs(time.doubleValue()) < LEAST_DATE
        bare && session.experiment.model().present ? Instant.EPOCH + Clock.duration(((Number) time).doubleValue())
                : time == null ? null : Times.parse(time)
    }

    @PackageScope
    static Duration duration(Options options, String name) {
        options.has(name) ? Clock.duration(Math.max(1e-9d, options.quantity(name).value())) : null
    }

    private Trajectory freeRun(Map given, Map<String, Double> estimates = [:], Closure<List<Field>> start) {
        Options options = FORECAST.check(given)
        ForecastModel declared = session.experiment.requireModel('forecast')
        List<Field> fields = start.call()
        Integrator model = Integrator.of(declared, fields).with(estimates)
        model.forecast(Integrator.vector(fields), fields[0].validTime().orElse(Instant.EPOCH),
                options.integer('steps'), stepsBetween(options, model))
    }

    private static int stepsBetween(Options options, Integrator model) {
        int every = options.has('every')
                ? model.clock().stepsIn(duration(options, 'every')) { 'every: of forecast' } : 1
        if (options.integer('steps') % every != 0) {
            throw new AnalabException("every: is $every steps, and steps: is not a multiple of that.", 'Make it one.')
        }
        every
    }

    private void declare(ForecastModel model) {
        session.declare(session.experiment.withModel(model))
    }

    private static ForecastModel uncertain(Map<?, ?> given, Function<Map<String, Double>, ForecastModel> make) {
        Map<String, Parameter> parameters = [:]
        given.each { name, value ->
            Object checked = PARAMETER.check("The parameter ${Text.quote(name.toString())}", value)
            parameters[name.toString()] = checked instanceof Parameter ? checked : new Parameter((double) checked, 0)
        }
        UncertainModel.of(parameters, make)
    }

    private static ForecastModel own(Options options, Closure given, boolean isTendency) {
        if (options.has('parameters') && given.maximumNumberOfParameters != 2) {
            throw new AnalabException('With parameters:, the closure takes the state and their values.',
                    'Write it like { x, p -> ... p.a ... }.')
        }
        uncertain(options.find('parameters', Map).orElse([:])) { Map<String, Double> p ->
            Closure function = options.has('parameters') ? given.rcurry(p) : given
            Function<double[], Object> step = (double[] x) -> function.call((Object) x)
            new UserModel(options.quantity('step'), isTendency, step, product(options, 'tangent', p),
                    product(options, 'adjoint', p))
        }
    }

    private static BiFunction<double[], double[], Object> product(Options options, String name, Map parameters) {
        Closure given = options.find(name, Closure).orElse(null)
        if (given == null) {
            return null
        }
        Closure product = parameters && given.maximumNumberOfParameters == 3 ? given.rcurry(parameters) : given
        if (product.maximumNumberOfParameters != 2) {
            throw new AnalabException("$name: takes the state and a vector.", "Write it like $name: { x, v -> ... }.")
        }
        return (double[] x, double[] v) -> product.call(x, v)
    }

    /** The working folder, unless the command names a file that lies only beside the script. */
    private Path folderOf(List<String> command) {
        List<Path> folders = [session.folders().working(), session.folders().script()].findAll { it != null }
        folders.find { Path folder -> command.any { new File(folder.toFile(), it).file } } ?: folders.first()
    }
}

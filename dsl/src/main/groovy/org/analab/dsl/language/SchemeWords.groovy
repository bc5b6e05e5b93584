package org.analab.dsl.language

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import org.analab.analysis.Minimization
import org.analab.analysis.Scheme
import org.analab.analysis.preconditioner.Preconditioner
import org.analab.core.Quantity
import org.analab.covariance.Filter
import org.analab.dsl.word.Option
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Values
import org.analab.dsl.word.Word
import org.analab.linear.Minimizer
import org.analab.scheme.sequential.Kalman
import org.analab.scheme.successive.Barnes
import org.analab.scheme.successive.Cressman
import org.analab.scheme.variational.Var4d

/** The words for the schemes. */
@CompileStatic
class SchemeWords extends Vocabulary {
    private static final Type NONE = Type.of(Nothing, 'none').offering('none')

    private static final List<Option> ITERATING = [
        Option.of('minimizer', Type.of(Minimizer, 'a minimizer')
                .offering('steepestDescent', 'conjugateGradient', 'newton', 'lbfgs'),
                'conjugateGradient by default, and newton for var3d.'),
        Option.of('iterations', Type.INDEX, Minimization.DEFAULT.iterations(), 'The largest number of iterations.'),
        Option.of('tolerance', Type.NON_NEGATIVE, Minimization.DEFAULT.tolerance(),
                'The error that may remain at any grid point, in units of sigma_b. ' +
                'With 0 it runs all its iterations, and does not warn when it stops.'),
        Option.of('keep', Type.listOf(Type.INDEX), 'The iterations to store, so that a.iterate(n) is quick.'),
        Option.of('outerLoops', Type.COUNT, Minimization.DEFAULT.outerLoops(),
                'How many times a nonlinear operator may be linearized.'),
    ]

    private static final Word BLUE = Word.of('blue', Topic.SCHEMES,
            'The best linear unbiased estimate, solved directly. It is the exact reference.')
            .equation("(H B H' + R) w = y - h(xb);  xa = xb + B H' w")
            .example('analyze blue')

    private static final Word OI = Word.of('oi', Topic.SCHEMES,
            'Optimal interpolation. It is like blue, but takes the covariances at the stations themselves.')
            .equation("(H B H' + R) w = y - h(xb);  xa = xb + B H' w")
            .option('boxes', Type.COUNT.or(Type.pairOf(Type.COUNT).called('[along x, along y]')),
                    'Analyzes this many boxes, each from its own observations.')
            .option('overlap', Type.LENGTH_OR_ZERO, 'How far the boxes reach into each other, and are blended.')
            .option('nearest', Type.COUNT, 'Analyzes each point from this many observations.')
            .example('analyze oi(boxes: 9, overlap: 100.km)')

    private static final Word VAR3D = Word.of('var3d', Topic.SCHEMES,
            '3D-Var in the standard form, with the inverse of B: for small grids.')
            .equation("J = 1/2 dx' inv(B) dx + 1/2 (H dx - d)' inv(R) (H dx - d)")
            .options(ITERATING)
            .example('analyze var3d')

    private static final Word VAN = Word.of('van', Topic.SCHEMES, '3D-Var with no inversion of B (Huang 1998).')
            .equation("J = 1/2 z' B z + 1/2 (H B z - d)' inv(R) (H B z - d);  dx = B z")
            .option('preconditioner', NONE, 'none shows the plain method; by default it is preconditioned by B.')
            .options(ITERATING)
            .example('analyze van(keep: [1, 10])')

    private static final Word VAF = Word.of('vaf', Topic.SCHEMES, "van with a filter G in B's place (Huang 1998).")
            .details('''G is B's own covariance, cut to order/2 grid steps each way. With a cut filter the cost has no
                    minimum. vaf then finds the point where the gradient is zero, unless it has a fixed step.''')
            .equation("J = 1/2 z' G z + 1/2 (H G z - d)' inv(R) (H G z - d);  dx = G z")
            .option('order', Type.INDEX.or(Type.pairOf(Type.INDEX).called('[along x, along y]')),
                    'The width of the filter in grid steps, an even number; by default nothing is cut.')
            .option('filter', Type.of(Filter, 'recursive(...)').offering('recursive('),
            "A recursive filter in the place of Huang's.")
        .option('length', Type.LENGTH, "The filter's own length; B's by default.")
            .option('window', Type.BOOLEAN, true, 'Whether a cut filter is tapered by the Lanczos window.')
            .options(ITERATING)
            .example('analyze vaf(order: 20, length: 300.km)')

    private static final Word PSAS = Word.of('psas', Topic.SCHEMES,
            'The Physical-space Statistical Analysis System: 3D-Var in observation space.')
            .details('It is the fastest scheme for large problems.')
            .equation("F = 1/2 w' (H B H' + R) w - w' d;  dx = B H' w")
            .option('preconditioner', Type.of(Preconditioner, 'a preconditioner')
                    .or(NONE).offering('neighbours', 'boxes(', 'tiles(', 'none'),
                    'neighbours, the fastest, by default.')
            .options(ITERATING)
            .example('analyze psas(preconditioner: none, tolerance: 1e-8)')

    private static final Word CVT = Word.of('cvt', Topic.SCHEMES, '3D-Var with the control variable transform.')
            .equation("J = 1/2 c' c + 1/2 (H U c - d)' inv(R) (H U c - d);  U U' = B;  dx = U c")
            .options(ITERATING)
            .example('analyze cvt(minimizer: lbfgs)')

    private static final String CORRECTION = '''Each pass adds the weighted mean of the stations' residuals, which are
        taken from the grid by interpolation. It needs no backgroundError. If one is declared, a.error is the error
        that these weights leave.'''

    private static final Word CRESSMAN = Word.of('cressman', Topic.SCHEMES, "Cressman's successive correction.")
        .details(CORRECTION)
        .equation('weight = (R^2 - r^2) / (R^2 + r^2), or 0 beyond R')
        .required('radius', Type.listOf(Type.LENGTH),
                'The R of each pass. A point with no station within R is not changed.')
        .example('analyze cressman(radius: [300.km, 200.km, 100.km])')

    private static final Word BARNES = Word.of('barnes', Topic.SCHEMES, "Barnes's successive correction.")
        .details(CORRECTION)
        .equation('weight = exp(-r^2 / L^2) in the first pass, and exp(-r^2 / (gamma L^2)) after it')
        .required('length', Type.LENGTH, 'The L of the first pass.')
        .option('passes', Type.COUNT, 2, 'The number of passes.')
        .option('gamma', Type.POSITIVE, 0.3, 'Below 1, the later passes draw finer detail.')
        .example('analyze barnes(length: 200.km, passes: 2, gamma: 0.3)')

    private static final Word RECURSIVE = Word.of('recursive', Topic.SCHEMES,
            "Lorenc's recursive filter, for vaf. Its cost does not grow with the length.")
        .details('''It runs along the rows and columns of the grid, and is as wide as B's function: their second
            moments are equal. Two passes give soar along each axis, and more come nearer to gaussian.''')
        .equation('y[i] = alpha y[i-1] + (1 - alpha) x[i], forwards and then backwards')
        .option('passes', Type.COUNT, 4, 'How often it runs each way.')
        .example('analyze vaf(filter: recursive(passes: 4))')

    private static final Word VAR4D = Word.of('var4d', Topic.SCHEMES,
            "4D-Var: fits the model's run to the observations of a window of time.")
            .details('''The background is that of the window's start, and so is a.field; a.trajectory has every step.
                    In a cycle each result is that of its window's end. With a modelError it is weak-constraint.''')
            .equation("J = 1/2 c' c + 1/2 sum of (h(x(t)) - y)' inv(R) (h(x(t)) - y);  x(0) = xb + U c")
            .option('from', Type.MODEL_TIME, "The window's start; the first observation's time by default.")
            .option('to', Type.MODEL_TIME, "Its end, which is included; the last observation's time by default.")
            .option('window', Type.DURATION, 'The length of the window, or in a cycle of each.')
            .option('shift', Type.DURATION, 'In a cycle, how far each window moves on; its length by default.')
            .options(ITERATING)
            .example(CyclingWords.TWIN + 'a = analyze var4d(from: 0, to: 0.4)')

    private static final Word KALMAN = Word.of('kalman', Topic.SCHEMES,
            'The Kalman filter, for cycle: the model carries B from one time to the next.')
            .details("It is extended where the model is not linear, and takes up to $Kalman.MOST_VALUES values.")
            .equation("K = P H' inv(H P H' + R);  Pa = (I - K H) P;  P = M Pa M' + Q")
            .option('inflation', Type.POSITIVE, 1, "Multiplies the errors' standard deviation after each analysis.")
            .option('smooth', Type.BOOLEAN, false, 'Whether each result also uses the later observations.')
            .example(CyclingWords.TWIN + 'series = cycle(scheme: kalman(inflation: 1.06))')

    /** The options that each scheme was made with, for a sweep to vary. */
    private final Map<Scheme, Map<String, Object>> spellings = new WeakHashMap<Scheme, Map<String, Object>>()
            .asSynchronized()

    Scheme blue(Map given = [:]) {
        BLUE.check(given)
        Scheme.blue()
    }

    Scheme oi(Map given = [:]) {
        Options options = OI.check(given)
        if (options.has('boxes')) {
            options.refuse('boxes:', 'nearest')
            return made(options, Scheme.oiInBoxes(options.list('boxes', Integer), length(options, 'overlap')))
        }
        options.refuse('an analysis that has no boxes:', 'overlap')
        made(options, options.has('nearest') ? Scheme.oiFromNearest(options.integer('nearest')) : Scheme.oi())
    }

    Scheme var3d(Map given = [:]) {
        Options options = VAR3D.check(given)
        made(options, Scheme.var3d(minimization(options)))
    }

    Scheme van(Map given = [:]) {
        Options options = VAN.check(given)
        made(options, Scheme.van(minimization(options), !options.has('preconditioner')))
    }

    Scheme vaf(Map given = [:]) {
        Options options = VAF.check(given)
        if (options.has('filter')) {
            options.refuse('a recursive filter', 'order', 'window')
            int passes = options.get('filter', Filter).passes()
            return made(options, Scheme.vaf(minimization(options), Filter.recursive(passes, length(options, 'length'))))
        }
        boolean cut = options.has('order')
        if (!cut && options.flag('window')) {
            options.refuse('a filter that has no order:', 'window')
        }
        List<Integer> orders = cut ? options.list('order', Integer) : [Filter.FULL]
        boolean window = cut && options.flag('window')
        Filter filter = new Filter(orders.first(), orders.last(), window, length(options, 'length'))
        made(options, Scheme.vaf(minimization(options), filter))
    }

    Filter recursive(Map given = [:]) {
        Filter.recursive(RECURSIVE.check(given).integer('passes'), null)
    }

    Scheme cressman(Map given = [:]) {
        Options options = CRESSMAN.check(given)
        made(options, Scheme.of(new Cressman(options.list('radius', Quantity))))
    }

    Scheme barnes(Map given = [:]) {
        Options options = BARNES.check(given)
        if (options.integer('passes') == 1 && options.has('gamma')) {
            session.warn('gamma: of barnes acts from the second pass on, so with passes: 1 it changes nothing.')
        }
        made(options, Scheme.of(
                new Barnes(options.quantity('length'), options.integer('passes'), options.number('gamma'))))
    }

    Scheme psas(Map given = [:]) {
        Options options = PSAS.check(given)
        Object chosen = options.find('preconditioner', Object).orElse(null)
        Preconditioner preconditioner = chosen instanceof Nothing ? Preconditioner.NONE : (Preconditioner) chosen
        made(options, Scheme.psas(minimization(options), preconditioner))
    }

    Scheme cvt(Map given = [:]) {
        Options options = CVT.check(given)
        made(options, Scheme.cvt(minimization(options)))
    }

    Scheme var4d(Map given = [:]) {
        Options options = VAR4D.check(given)
        if (options.has('from') && options.has('to')) {
            options.refuse('both from: and to:', 'window')
        }
        ModelWords models = words(ModelWords)
        List<String> spelling = ['from', 'to', 'window', 'shift'].findAll { options.has(it) }
                .collect { "$it: ${Values.describe(options.get(it))}".toString() }
        Var4d.Times times = new Var4d.Times(models.time(options, 'from'), models.time(options, 'to'),
                ModelWords.duration(options, 'window'), ModelWords.duration(options, 'shift'), spelling)
        made(options, Scheme.of(new Var4d(minimization(options), times)))
    }

    Scheme kalman(Map given = [:]) {
        Options options = KALMAN.check(given)
        made(options, Scheme.of(new Kalman(options.number('inflation'), options.flag('smooth'))))
    }

    /** The options that a script gave this scheme. */
    @PackageScope
    Map<String, Object> optionsOf(Scheme scheme) {
        spellings.getOrDefault(scheme, [:])
    }

    @PackageScope
    Scheme made(Options options, Scheme scheme) {
        spellings[scheme] = options.given()
        scheme
    }

    private static Quantity length(Options options, String option) {
        options.find(option, Quantity).orElse(null)
    }

    private static Minimization minimization(Options options) {
        new Minimization(
                options.find('minimizer', Minimizer).orElse(null),
                options.integer('iterations'),
                options.number('tolerance'),
                options.has('keep') ? options.list('keep', Integer).toSet() : [] as Set<Integer>,
                options.integer('outerLoops'))
    }
}

// 3D-Var on Lorenz's 1996 model, in the setting for which DAPPER publishes an analysis RMSE of 0.41.
import groovy.transform.CompileStatic

@CompileStatic
class Lorenz96 {
    static final int N = 40

    /** One Runge-Kutta step of 0.05. */
    static double[] step(double[] x) {
        double[] k1 = tendency(x)
        double[] k2 = tendency(plus(x, 0.025d, k1))
        double[] k3 = tendency(plus(x, 0.025d, k2))
        double[] k4 = tendency(plus(x, 0.05d, k3))
        plus(plus(x, 0.05d / 6, plus(k1, 1, k4)), 0.05d / 3, plus(k2, 1, k3))
    }

    static double[][] covariance(List<double[]> states) {
        double[] mean = new double[N]
        for (double[] x : states) {
            mean = plus(mean, 1d / states.size(), x)
        }
        double[][] sum = new double[N][N]
        for (double[] x : states) {
            double[] anomaly = plus(x, -1, mean)
            for (int i = 0; i < N; i++) {
                sum[i] = plus(sum[i], anomaly[i] / (states.size() - 1), anomaly)
            }
        }
        sum
    }

    private static double[] tendency(double[] x) {
        double[] rate = new double[N]
        for (int i = 0; i < N; i++) {
            rate[i] = (x[(i + 1) % N] - x[(i + N - 2) % N]) * x[(i + N - 1) % N] - x[i] + 8
        }
        rate
    }

    private static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[N]
        for (int i = 0; i < N; i++) {
            sum[i] = a[i] + factor * b[i]
        }
        sum
    }
}

cycles = param('cycles', 1000)
random = new Random(param('seed', 1))
run = [(1..40).collect { 8 + random.nextGaussian() } as double[]]
(6000 + cycles).times { run << Lorenz96.step(run.last()) }
climate = Lorenz96.covariance(run[1000..<6000])
truth = run.takeRight(cycles)

rows = []
truth.eachWithIndex { x, k -> 40.times { rows << [time: k, x: it, value: x[it] + random.nextGaussian()] } }
grid x: [0, 39], step: 1, periodic: true
observations rows, variable: 'value', sigma: 1
background truth[0].collect { it + random.nextGaussian() }
backgroundError matrix(climate.collect { row -> row.collect { 0.02 * it } })
series = cycle(forecast: { previous -> Lorenz96.step(previous.field.values) }, quiet: true)

errors = (0..<cycles).collect { (series[it].field - series[it].field.withValues(truth[it])).rms }
rmse = errors.drop(cycles.intdiv(10)).average()
printf 'Analysis RMSE after the first tenth of %d cycles: %.3f%n', cycles, rmse
assert (rmse - 0.41).abs() < 0.03

// The published twin experiments, each on several truths. It prints the least, the median and the greatest rmse.
def score(String name, Map setup, scheme) {
    def scores = (1..param('seeds', 5)).collect { seed ->
        reset()
        model setup.model
        backgroundError setup.first
        observations network(setup.network ?: [:]), variable: setup.variable ?: 'x', sigma: setup.sigma
        def twin = simulate(every: setup.every, cycles: setup.cycles ?: 1000, seed: seed, quiet: true)
        backgroundError setup.b ?: setup.first
        def series = cycle(scheme: scheme, quiet: true)
        verify(series, twin, skip: (series.size() * setup.skipped) as int, quiet: true).rmse
    }.sort()
    println "measured $name-least ${scores[0]}\nmeasured $name-most ${scores[-1]}"
    println "measured $name ${scores[scores.size().intdiv(2)]}"
}

ring = [model: lorenz96(), first: uncorrelated(sigma: 1), sigma: 1, every: 0.05, skipped: 0.4]
score 'kalman', ring, kalman(inflation: 1.06)
score 'enkf', ring, enkf(members: 40, inflation: 1.06)
score 'etkf', ring + [first: uncorrelated(sigma: 0.03)], etkf(members: 24, inflation: 1.013)
score 'letkf', ring, letkf(members: 7, inflation: 1.04, localization: 7.28)
score 'var4d-sliding', ring + [every: 0.2, b: uncorrelated(sigma: Math.sqrt(0.1))], var4d(window: 0.4, shift: 0.2)
score 'var4d', ring + [every: 0.2, b: uncorrelated(sigma: Math.sqrt(0.2))], var4d(window: 0.4)

butterfly = [model: lorenz63(), first: uncorrelated(sigma: 2**0.5), sigma: 2**0.5, every: 0.25, skipped: 0.064]
score 'etkf-63', butterfly, etkf(members: 10, inflation: 1.02, rotate: true)
score 'particles-63', butterfly, particles(members: 800)

layers = [model: quasiGeostrophic(size: 32), first: gaussian(length: 800.km, sigma: 10, verticalLength: 10.km),
          network: [random: 100, level: 250.hPa], variable: 'z', sigma: 10, every: 12.hours, cycles: 100, skipped: 0.4]
score 'letkf-two-layer', layers, letkf(members: 20, inflation: 1.06, localization: 1800.km)

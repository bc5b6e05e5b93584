// What should be done with dense satellite data whose errors are shared? Two biased satellites make three passes
// each, and the error of a pass is correlated over 150 km. A dozen stations are unbiased. The truth is simulated.
seed = param('seed', 1)
grid x: [0.km, 1000.km], y: [0.km, 1000.km], step: 25.km
background 10, units: 'degC'
backgroundError gaussian(length: 150.km, sigma: 2)

pixels = [0..5, 0..24, -2..2].combinations { pass, line, spot ->
    def (along, across) = [40e3 * line + 20e3, 200e3 + 300e3 * pass.intdiv(2) + 36e3 * spot + 8e3 * (line - 12)]
    [x: pass % 2 ? along : across, y: pass % 2 ? across : along, T: 0,
     pass: pass, platform: pass % 2 ? 'B' : 'A', line: line, spot: spot]
}
sites = [[150e3, 400e3, 650e3, 900e3], [200e3, 500e3, 800e3]].combinations { x, y -> [x: x, y: y, T: 0] }
shared = [correlated(gaussian(length: 150.km, sigma: 0.8), by: 'pass'), bias(sigma: 1.5, by: 'platform')]
observations sites, name: 'stations', variable: 'T', sigma: 0.3
observations pixels, name: 'satellite', variable: 'T', sigma: 0.3, errors: shared
twin = simulate(seed: seed, quiet: true)

treated = { Map options, scheme = psas ->
    observations twin.rows('satellite'), name: 'satellite', variable: 'T', *: options
    analyze scheme, quiet: true
}
// The first two know a pixel's whole error variance, but take it to be independent. The third is even allowed to
// choose its factor by the truth.
total = Math.sqrt(0.3**2 + 0.8**2 + 1.5**2)
results = [Ignored: treated(sigma: total),
           Thinned: treated(sigma: total, where: { it.line % 4 == 0 && it.spot.abs() == 2 }),
           Inflated: [1.5, 2, 3, 5].collect { treated(sigma: it * total) }.min { (it.field - twin.truth).rms },
           Modelled: treated(sigma: 0.3, errors: shared)]
errors = results.collectEntries { name, a -> [name, a.field - twin.truth] }
results.each { name, a -> printf '%-9s error %.2f degC, and believes it %.2f%n', name, errors[name].rms, a.error.rms }
plot errors, 'swaths.png', title: 'Analysis minus truth, by the treatment of the shared errors'

biases = [results.Modelled.errorTerms, twin.errorTerms].transpose().collect { found, planted ->
    printf 'Bias of %s: %.2f +- %.2f degC (planted %.2f)%n',
            found.group, found.estimate, found.uncertainty, planted.truth
    found + [planted: planted.truth]
}

// The price: with the shared errors taken out of it R is small, and the system badly conditioned.
plain = psas(preconditioner: none)
solves = ['ignored': treated([sigma: total], plain), 'modelled': treated([sigma: 0.3, errors: shared], plain),
          'modelled, with clusters': analyze(psas(preconditioner: boxes(size: 250.km, groupings: 4)), quiet: true)]
solves.each { name, a -> printf 'Condition number %6.0f, %3d iterations: %s%n', a.conditionNumber, a.iterations, name }
plot(['Estimated shared error': chart(results.Modelled.observations.findAll { it.set == 'satellite' },
              color: 'correlated_error'),
      Biases: chart(biases, x: 'group', y: 'estimate', error: 'uncertainty', label: 'estimated', xlabel: 'satellite',
              ylabel: 'bias (°C)', over: chart(biases, x: 'group', y: 'planted', style: 'points', label: 'planted')),
      Convergence: chart(solves.collectEntries { name, a -> [name, a.history] }, y: 'gradient')],
        'swaths-errors.png', columns: 3)

if (param()) { return }     // The checks below are for the default parameters.
assert errors.min { it.value.rms }.key == 'Modelled'
assert biases.every { Math.abs(it.estimate - it.planted) < 3 * it.uncertainty }
(ignored, modelled, clustered) = solves.values()*.conditionNumber
assert modelled > 10 * ignored
assert clustered < modelled / 10

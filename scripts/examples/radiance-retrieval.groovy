// How much of a temperature profile can a satellite see? Six channels each measure the emission of a deep layer,
// a weighted sum of sigma T^4. The operator is nonlinear, so the minimization relinearizes it in outer loops.
heights = (0..60).collect { it / 4d }
peaks = param('peaks', [1d, 3d, 5d, 7.5d, 10d, 13d])
noise = param('noise', 0.3d)
grid levels: heights*.km
// The truth has a deep wave, and an inversion at 6 km that is far thinner than any channel's layer.
climate = heights.collect { z -> Math.max(288 - 6.5 * z, 216.5) }
truth = [heights, climate].transpose().collect { z, t -> t + 5 * Math.sin(z / 1.8) + 5 * Math.exp(-((z - 6) / 0.4)**2) }
background climate, name: 'T', units: 'K'
backgroundError gaussian(length: 3.km, sigma: 4)

// A gas that thins out with height emits to space mostly from where its optical depth is 1.
weights = peaks.collect { peak ->
    def shape = heights.collect { z -> Math.exp((peak - z) / 1.5 - Math.exp((peak - z) / 1.5)) }
    shape*.div(shape.sum())
}
radiance = { channel, profile -> [weights[channel], profile].transpose().sum { w, t -> w * 5.670374419e-8d * t**4 } }
random = new Random(param('seed', 1))
measured = peaks.indices.collect { [channel: it, radiance: radiance(it, truth) + noise * random.nextGaussian()] }
observations measured, variable: 'radiance', sigma: noise, operator: { s -> radiance(s.row.channel, s.column('T')) }

a = analyze cvt(tolerance: 1e-7)
actual = field(truth, name: 'T', units: 'K')
(before, after) = [(a.background - actual).rms, (a.field - actual).rms]
printf 'Error of the profile: %.2f K before, %.2f K after (%.2f K expected)%n', before, after, a.error.rms

curves = [peaks.indices, heights.indices].combinations { c, k ->
    [channel: c + 1, weight: weights[c][k], height: heights[k].km]
}
plot(['Weighting functions': chart(curves, x: 'weight', y: 'height', by: 'channel', style: 'line'),
      'Retrieval': chart(a, over: [truth: actual]),
      'Departure from the background': chart(a, show: 'increment', over: [truth: actual - a.background])],
        'retrieval.png', columns: 3)

if (param()) { return }     // The checks below are for the default parameters.
// At the minimum of J the increment is B H' inv(R) (y - h(x)), with H = 4 sigma w T^3 taken at the analysis itself.
profile = a.field.values
pull = heights.indices.collect { k ->
    measured.sum { weights[it.channel][k] * (it.radiance - radiance(it.channel, profile as List)) } *
            4 * 5.670374419e-8d * profile[k]**3 / noise**2
}
expected = heights.collect { z -> heights.indices.sum { 16 * Math.exp(-((z - heights[it]) / 3)**2) * pull[it] } }
assert (a.increment - field(expected, units: 'K')).maxAbs < 0.01
assert after < before

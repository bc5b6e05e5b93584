// When do particles beat an ensemble Kalman filter? Between two observations, Lorenz-63 bends a cloud of members into
// a curve. The Kalman filter takes that cloud for a normal distribution, and the particle filter does not.
model lorenz63(step: 0.01)
backgroundError uncorrelated(sigma: Math.sqrt(2))
observations network(), variable: 'x', sigma: Math.sqrt(2)
twin = simulate(every: 0.25, cycles: param('cycles', 100), seed: param('seed', 1), quiet: true)

series = cycle(scheme: particles(members: param('members', 400)), quiet: true)
ofParticles = verify(series, twin, skip: 10)
ofKalman = verify(cycle(scheme: etkf(members: 10, inflation: 1.02, rotate: true), quiet: true), twin, skip: 10)

// The widest forecast, and what the observations leave of it. X is point 0 of the state, and Z is point 2.
widest = (10..<series.size()).max { series[it].backgroundMembers.spread.rms }
cloud = { fields, label, style = 'points' ->
    chart(fields.collect { [X: it[0], Z: it[2]] }, x: 'X', y: 'Z', style: style, label: label)
}
plot cloud(series[widest].backgroundMembers, 'forecast'), 'particles.png', title: 'One step of the particle filter',
        over: [cloud(series[widest].members, 'analysis'), cloud([twin.truth[widest]], 'truth')]

if (param()) { return }     // The checks below are for the default parameters.
assert ofParticles.rmse < 0.8 * ofKalman.rmse
assert ofParticles.crps < ofKalman.crps

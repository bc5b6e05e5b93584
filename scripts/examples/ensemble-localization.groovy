// Why do seven members need localization? They span six directions, and Lorenz-96 has thirteen in which errors grow.
// So far-apart points seem correlated by chance, and each observation spoils them.
model lorenz96(size: 40, forcing: 8, step: 0.05)
backgroundError uncorrelated(sigma: 1)
observations network(), variable: 'x', sigma: 1
twin = simulate(every: 0.05, cycles: param('cycles', 200), seed: param('seed', 1), quiet: true)

// The first cycle is expected to warn that it has lost the truth.
plain = cycle(scheme: etkf(members: 7, inflation: 1.04), quiet: true)
local = cycle(scheme: letkf(members: 7, inflation: 1.04, localization: param('localization', 7.28)), quiet: true)
(lost, kept) = [plain, local].collect { verify(it, twin, skip: 50) }

plot([
    'No localization': chart(plain[-1].members, over: chart(twin.truth[-1], color: 'red', label: 'truth')),
    'With localization': chart(local[-1].members, over: chart(twin.truth[-1], color: 'red', label: 'truth')),
], 'ensemble-localization.png')
plot kept, 'ensemble-localization-scores.png'

if (param()) { return }     // The checks below are for the default parameters.
// Without localization the members agree with each other, and not with the truth.
assert lost.rmse > 2 && lost.spread < 0.4
assert kept.rmse < 0.3 && Math.abs(kept.spread / kept.rmse - 1) < 0.3

// Answers to exercise 10.
model lorenz96()
backgroundError uncorrelated(sigma: 1)
observations network(), variable: 'x', sigma: 1
twin = simulate(every: 0.05, cycles: 120, seed: 1, quiet: true)

def score(scheme) {
    verify(cycle(scheme: scheme, quiet: true), twin, skip: 40)
}

// a. The error is far below that of the observations, and the spread is about as large. The filter knows its error.
large = score(etkf(members: 30, inflation: 1.05))
assert large.rmse < 0.4 && large.spread > large.rmse / 2

// b. The filter loses the truth, but its spread stays small. Ten members can correct only nine directions, and errors
//    grow in more directions than that. You can notice it: the innovations become much larger than the spread and R
//    allow. That is what Analab warns about.
small = score(etkf(members: 10, inflation: 1.05))
assert small.rmse > 1 && small.spread < small.rmse / 4

// c. Each point now mixes the members in its own way, using only the observations near it. So the filter can correct
//    many more directions, and it ignores false correlations with distant points.
rows = []
for (inflation in [0.9, 1.05, 1.2, 1.5]) {
    rows << [inflation: inflation, rmse: score(letkf(members: 10, inflation: inflation, localization: 6)).rmse]
}
assert rows[1].rmse < 0.4

// d. With too little inflation the spread collapses, and the filter ignores the observations. With too much it
//    distrusts its forecast, and copies the errors of the observations.
plot rows, 'answer-10.png', style: 'both', log: 'y'
assert rows[0].rmse > rows[1].rmse && rows[3].rmse > rows[1].rmse

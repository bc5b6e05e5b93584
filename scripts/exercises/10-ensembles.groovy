// Exercise 10. How many members does an ensemble filter need? Lorenz's ring has 40 values. All are observed, with an
// error of 1. The filter knows B only from the differences between its members.
//
// a. Run the script. Compare the filter's error with the spread, which is the error that it believes it has.
// b. Try members=10. What happens to the error, and to the spread? Could you notice this without knowing the truth?
// c. Keep 10 members, and put letkf(..., localization: 6) in place of etkf. Why does that help?
// d. With the letkf, plot the error against the inflation, from 0.9 to 1.5. Explain both ends of the curve.
model lorenz96()
backgroundError uncorrelated(sigma: 1)
observations network(), variable: 'x', sigma: 1
twin = simulate(every: 0.05, cycles: 120, seed: param('seed', 1), quiet: true)

series = cycle(scheme: etkf(members: param('members', 30), inflation: param('inflation', 1.05)), quiet: true)
scores = verify(series, twin, skip: 40)
plot scores, 'exercise-10.png'

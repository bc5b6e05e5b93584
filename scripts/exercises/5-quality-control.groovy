// Exercise 5. Which reports does the analysis refuse to believe? Plant an error, then move the tolerances.
// The data has a real one too: New Haven (HVN) sent -12.2 degC. Mount Washington (MWN) is right, but 1910 m high.
station = param('station', 'ALB')
planted = param('error', 10d)
reject = param('reject', 4)
grid center: [41.5, -75.0], nlat: 41, nlon: 41, dlat: 0.15, dlon: 0.225
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
background mean
backgroundError gaussian(length: 200.km, sigma: 2)
perturb station, by: planted

rejectedBy = { a -> a.observations.findAll { it.flag == 2 }*.station }
trusting = analyze oi, quiet: true
counts = [1, 1.5, 2, 3, 4, 6, 8, 12, 16, 20].collect { tolerance ->
    qualityControl leaveOneOut(reject: tolerance)
    [tolerance: tolerance, rejected: rejectedBy(analyze(oi, quiet: true)).size()]
}
qualityControl leaveOneOut(suspect: param('suspect', Math.min(2, reject)), reject: reject)
checked = analyze oi
plot(['No quality control': trusting, "Rejecting beyond $reject standard deviations": checked,
      'What the bad reports did': trusting.field - checked.field,
      'A strict check loses good reports too': chart(counts, log: 'x', ylabel: 'stations rejected')], 'exercise-5.png')

// The real error is some 18 standard deviations from its neighbours.
assert reject > 15 || 'HVN' in rejectedBy(checked)
// A rejected report leaves no trace, not even in the mean that is the background.
qualityControl none
exclude rejectedBy(checked)
assert (analyze(oi, quiet: true).field - checked.field).maxAbs < 1e-9

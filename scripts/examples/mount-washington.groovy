// Mount Washington stands 1910 m high. An analysis that knows nothing of height rejects its correct report.
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1.0
qualityControl leaveOneOut(reject: 4)
summit = [[station: 'MWN', lat: 44.27, lon: -71.3, elevation: 1910]]

// Each model is fitted, judges the summit, and is asked for the summit's temperature without the summit's own report.
def trial = { String model ->
    exclude none
    tune fix: 'verticalLength', quiet: true
    def scores = crossValidate(quiet: true)
    exclude 'MWN'
    def atSummit = predict(summit)[0]
    def accepted = 'MWN' in scores.rows*.station
    printf '%-28s %s; predicted %5.1f +- %.1f%n', model, accepted ? 'accepted' : 'rejected',
            atSummit.analysis, atSummit.error
    accepted
}

println 'The summit reported -5.0 degC.'
background drift('lat', 'lon')
backgroundError soar(length: 200.km, sigma: 2)
assert !trial('without height')

// Now the valleys say little about the summit, so the expected error there grows.
backgroundError soar(length: 200.km, sigma: 2) + exponential(length: 100.km, sigma: 1, verticalLength: 500.m)
assert trial('with verticalLength')

// Without the summit the drift is extrapolated far above every other station, and the error counts that risk.
background drift('elevation', 'lat', 'lon')
assert trial('and a drift on elevation')

exclude none
plot crossValidate(quiet: true), 'mount-washington.png'

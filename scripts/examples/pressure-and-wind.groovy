// Do real winds improve a pressure analysis? Withhold barometers, and predict them with and without the winds.
// The pressure model and the coupling of 0.2 scored best on the reports of 00 UTC, so other hours are a fair test.
time = param('time', '1995-03-18T03:00Z')
couplings = param('couplings', [0.2, 0.9])
file = 'surface-1995-03-18-hourly.csv'
grid lat: [36, 48], lon: [-94, -68], dlat: 0.5, dlon: 0.65
observations file, time: time, name: 'P', variable: 'P', units: 'hPa', sigma: 0.5
background mean
mass = soar(length: 500.km, sigma: 4)
backgroundError mass

// Gross errors are found once, from pressures alone, so that every analysis has the same stations.
qualityControl leaveOneOut(reject: 4)
checked = analyze(oi, quiet: true).observations
qualityControl none
exclude checked.findAll { it.flag == 2 }*.station + 'MWN'
barometers = checked.findAll { it.flag < 2 }*.station.shuffled(new Random(1))
folds = barometers.groupBy { barometers.indexOf(it) % 5 }.values()
networks = ['4 in 5 barometers': folds, '1 in 5 barometers': folds.collect { barometers - it }]

// The mean squared error at the withheld barometers, for each fold. Their stations' winds stay in.
score = { withheld ->
    withheld.collect { stations ->
        exclude stations, name: 'P'
        def rows = analyze(psas, quiet: true)['P'].observations
        rows.findAll { it.status == 'excluded' && it.station in stations }.average { (it.value - it.analysis)**2 }
    }
}
alone = networks.collectEntries { name, withheld -> [name, score(withheld)] }

['u', 'v'].each { wind ->
    observations file, time: time, name: wind, variable: wind, units: 'm/s', sigma: 1.5
    backgroundError soar(length: 200.km, sigma: 2), name: wind
}
rows = alone.collect { name, errors -> [network: name, 'P alone': Math.sqrt(errors.average())] }
couplings.each { coupling ->
    backgroundError geostrophic(mass, mass: 'P', coupling: coupling)
    rows.each { row ->
        def errors = score(networks[row.network])
        row['coupling ' + coupling] = Math.sqrt(errors.average())
        printf '%s, coupling %.1f: %.3f hPa with winds, %.3f without; better in %d of 5 folds%n',
                row.network, coupling as double, Math.sqrt(errors.average()), row['P alone'],
                [errors, alone[row.network]].transpose().count { joint, single -> joint < single }
    }
}

exclude none, name: 'P'
backgroundError geostrophic(mass, mass: 'P', coupling: couplings.first())
plot(['The joint analysis': chart(analyze(oi, quiet: true), stations: false),
      'Error at withheld barometers': chart(rows, y: rows.first().keySet().toList().tail(), xlabel: '',
              ylabel: 'root mean square (hPa)')], 'pressure-and-wind.png')

if (param()) { return }     // The checks below are for the default parameters.
// With no coupling the winds must change nothing: the balance is all that the comparison varies.
backgroundError geostrophic(mass, mass: 'P', coupling: 0)
assert Math.abs(score(folds.take(1)).first() - alone.values().first().first()) < 1e-3

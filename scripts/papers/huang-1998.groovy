// Can a small filter stand in for B? The seven figures of X.-Y. Huang, "Variational analysis using spatial filters",
// DMI Scientific Report 98-15. Its Danish temperatures of 1992 are not to be had, so 38 of the sample's stations take
// their place, on a grid of the same size and spacing (37 km by 33 km).
stations = '''ABE ACY ALB AOO ART AVP BDL BDR BFD BGM BOS BTV BUF BWI CON DCA DOV DUJ EEN
              ELM EWR GFL IPT ISP LEB MDT MIV MPV MRB MSV PHL POU PVD ROC SYR UCA UNV YTR'''.tokenize()
grid center: [41.5, -75.0], nlat: 21, nlon: 21, dlat: 0.3, dlon: 0.45, distance: 'flat'
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1, where: { it.station in stations }
background smooth(length: 1000.km)

b100 = gaussian(length: 100.km, sigma: 1)
backgroundError b100
blue100 = analyze blue, quiet: true
b200 = gaussian(length: 200.km, sigma: 1)
backgroundError b200
blue200 = analyze blue, quiet: true

// Steepest descent with a fixed step, as in the report. The largest step that is stable depends on the stations.
limit = analyze(van, quiet: true).largestStableStep
printf 'Largest stable step: %.5f (about 0.002 in the report)%n', limit
shown = [1, 10, 100, 1000]
descent = [minimizer: steepestDescent(step: param('step', 0.002)), iterations: 1000, tolerance: 0, keep: shown]
exact = analyze van(descent), quiet: true
order40 = analyze vaf(*: descent, order: 40, window: false), quiet: true
order20 = analyze vaf(*: descent, order: 20, length: 300.km), quiet: true
order10 = analyze vaf(*: descent, order: 10, length: 130.km), quiet: true

scale = [levels: -1..12, stations: 'marks']
stages = { a -> shown.collectEntries { n -> ["Iteration $n", a.iterate(n)] } }
plot blue200, 'huang-1.png', show: 'background', title: 'Observations and background'
// A filter's coefficients are a Gaussian of its own length, cut short and tapered by the Lanczos window.
step = 6371.km * Math.toRadians(0.45) * Math.cos(Math.toRadians(41.5))
coefficients = { a, length ->
    chart((0..12).collect { i -> [step * i, a.scheme.filter.weight(i, 0) * Math.exp(-(step * i / length)**2)] },
            style: 'points')
}
plot(['B, L = 200 km': b200, 'B, L = 100 km': b100], 'huang-2.png', title: 'Covariances and filter coefficients',
        over: ['order 20, L = 300 km': coefficients(order20, 300.km),
               'order 10, L = 130 km': coefficients(order10, 130.km)])
plot(['L = 200 km': blue200, 'L = 100 km': blue100], 'huang-3.png', *: scale, title: 'BLUE')
plot exact.history, 'huang-4.png', y: ['J', 'Jb', 'Jo'], xrange: [0, 100], ylabel: 'cost', title: 'The cost of VAN'
plot stages(exact), 'huang-5.png', *: scale, title: 'VAN, L = 200 km'
plot stages(order20), 'huang-6.png', *: scale, title: 'VAF of order 20, L = 300 km'
plot stages(order10), 'huang-7.png', *: scale, title: 'VAF of order 10, L = 130 km'

apart = { a, b -> (a.field - b.field).rms }
println 'Root-mean-square distance from BLUE (degC)   200 km   100 km'
[Background: blue200.background, VAN: exact.field, 'VAF 20': order20.field, 'VAF 10': order10.field].each { name, f ->
    printf '%-42s %8.3f %8.3f%n', name, (f - blue200.field).rms, (f - blue100.field).rms
}

if (param()) { return }     // The checks below are for the default parameters.
// VAN closes in on BLUE, and gets there when it is left to converge. A filter that is not cut is VAN.
distances = shown.collect { apart(exact.iterate(it), blue200) }
assert distances == distances.toSorted().reverse()
assert (analyze(van, quiet: true).field - blue200.field).maxAbs < 1e-4
assert apart(order40, exact) < 1e-9
// Each cut filter is much nearer to its own BLUE than the two BLUEs are to each other.
assert apart(order20, blue200) < apart(blue100, blue200) / 2
assert apart(order10, blue100) < apart(blue100, blue200) / 2

// Height and wind in geostrophic balance, on 200 x 200 x 30 points. run.py times the whole process.
grid lat: [20, 69.75], lon: [0, 49.75], dlat: 0.25, dlon: 0.25, levels: (0..<30).collect { (500 * it).m }
[Z: ['m', 5], u: ['m/s', 1.5], v: ['m/s', 1.5]].each { name, given ->
    observations 'levels.csv', name: name, variable: name, units: given[0], sigma: given[1]
    background 0, name: name, units: given[0]
}
backgroundError geostrophic(gaussian(length: 300.km, sigma: 10, verticalLength: 1500.m),
        mass: 'Z', wind: ['u', 'v'], coupling: 0.9)
['u', 'v'].each { backgroundError gaussian(length: 200.km, sigma: 1, verticalLength: 1500.m), name: it }
a = analyze()
assert a.converged
save a, 'levels.nc'
if (param('error', false)) {
    long start = System.nanoTime()
    println a['Z'].error
    println "measured error ${(System.nanoTime() - start) / 1e9}"
}

// The cases that are timed within one process. Each prints lines of a name and a number, for run.py.
def tell(String name, Number value) {
    println "measured $name $value"
}

/** Tells the least of several times, and returns the last result. */
def time(String name, int times, Closure work) {
    def result = null
    tell name, (1..times).collect {
        long start = System.nanoTime()
        result = work()
        (System.nanoTime() - start) / 1e9
    }.min()
    result
}

/** Times analyze(), and holds it against a solve 100 times as strict. */
def solve(String name, int times) {
    def a = time(name, times) { analyze quiet: true }
    tell "$name-iterations", a.iterations
    tell "$name-error", (a.field - analyze(psas(tolerance: 1e-6), quiet: true).field).values.collect { it.abs() }.max()
}

def stations(int count, Map box) {
    def random = new Random(1)
    (1..count).collect {
        box.collectEntries { name, ends -> [name, random.nextDouble(*ends)] } + [T: random.nextGaussian()]
    }
}

grid x: [0.km, 999.km], y: [0.km, 999.km], step: 1.km
background 0
backgroundError gaussian(length: 15.km, sigma: 1)
bench = { observations 'observations.csv', variable: 'T', sigma: 0.5 }

cases = [
    plane: {
        bench()
        solve 'plane', 8
    },
    soar: {
        bench()
        backgroundError soar(length: 15.km, sigma: 1)
        solve 'soar', 4
    },
    latlon: {
        grid lat: [45, 53.991], lon: [0, 13.986], dlat: 0.009, dlon: 0.014
        observations 'lat-lon.csv', variable: 'T', sigma: 0.5
        solve 'latlon', 4
    },
    projected: {
        grid 'terrain.nc'
        terrain 'terrain.nc', variable: 'height'
        observations 'projected.csv', variable: 'T', sigma: 0.5
        backgroundError gaussian(length: 15.km, sigma: 1, verticalLength: 300.m)
        solve 'projected', 1
        backgroundError soar(length: 15.km, sigma: 1, verticalLength: 300.m)
        solve 'projected-soar', 1
    },
    local: {
        bench()
        def a = analyze quiet: true
        time('error-map', 1) { a.error }
        save a, 'analysis.nc', error: true
        time('oi', 1) { analyze oi, quiet: true }
        time('nearest', 1) { analyze oi(nearest: 50), quiet: true }
        qualityControl leaveOneOut(suspect: 2, reject: 4)
        time('leave-one-out', 1) { analyze quiet: true }
    },
    preconditioners: {
        bench()
        def all = [neighbours: neighbours, boxes: boxes(size: 15.km), tiles: tiles(maxObservations: 200), none: none]
        all.each { name, p ->
            tell "$name-iterations", time(name, 3) { analyze psas(preconditioner: p), quiet: true }.iterations
        }
    },
    swaths: {
        observations 'anchors.csv', name: 'stations', variable: 'T', sigma: 0.5
        observations 'swaths.csv', name: 'satellite', variable: 'T', sigma: 0.3
        solve 'uncorrelated', 4
        observations 'swaths.csv', name: 'satellite', variable: 'T', sigma: 0.3, errors: [
                correlated(gaussian(length: 50.km, sigma: 0.8), by: 'track'),
                correlated(exponential(length: 1800, sigma: 0.2), along: 'seconds'),
                bias(sigma: 1.0, by: 'platform'),
                bias(sigma: 0.1, by: 'platform', predictor: 'scan_angle')]
        solve 'swaths', 2
    },
    huang: {
        grid center: [45, 14], nlat: 200, nlon: 200, dlat: 0.3, dlon: 0.6
        observations stations(2000, [lat: [15.5, 74.5], lon: [-45, 73]]), variable: 'T', sigma: 1
        backgroundError gaussian(length: 200.km, sigma: 1)
        [vaf: vaf(order: 20), van: van].each { name, scheme ->
            assert time(name, 4) { analyze scheme, quiet: true }.converged
        }
    },
    whatif: {
        grid center: [41.5, -75.0], nlat: 21, nlon: 21, dlat: 0.3, dlon: 0.45
        observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1.0
        background mean
        backgroundError gaussian(length: 200.km, sigma: 2.0)
        qualityControl leaveOneOut(suspect: 2, reject: 4)
        analyze oi
        time('what-if', 10) { whatIf { backgroundError gaussian(length: 100.km, sigma: 2.0) } }
    },
    read: {
        time('read', 1) { bench() }
    },
    tune: {
        grid x: [0.km, 1000.km], y: [0.km, 1000.km], step: 10.km
        observations stations(900, [x: [0, 1e6], y: [0, 1e6]]), variable: 'T', sigma: 0.5
        backgroundError gaussian(length: 300.km, sigma: 2) + soar(length: 30.km, sigma: 1)
        simulate seed: 1
        backgroundError gaussian(length: 500.km, sigma: 1) + soar(length: 50.km, sigma: 0.5)
        time('tune', 1) { tune() }
    },
]
cases[param('case', 'plane')]()

// Times tune(choose: true) on stations in hills, whose errors have a direction, two scales and a vertical length.
random = new Random(1)
ground = { lat, lon -> 800 + 700 * Math.sin(2 * lon) * Math.cos(3 * lat) }
grid lat: [40, 50], lon: [0, 15], dlat: 0.2, dlon: 0.3
terrain { p -> ground(p.lat, p.lon) }
stations = (1..param('stations', 900)).collect {
    def (lat, lon) = [40 + 10 * random.nextDouble(), 15 * random.nextDouble()]
    [station: it, lat: lat, lon: lon, elevation: ground(lat, lon), T: 0]
}
observations stations, variable: 'T', sigma: 0.5
background 0
backgroundError soar(length: [200.km, 90.km], angle: 30, sigma: 2) +
        exponential(length: 60.km, sigma: 1, verticalLength: 400.m)
simulate seed: 1

background drift('elevation')
backgroundError none
start = System.nanoTime()
tune choose: true
printf 'tune(choose: true) took %.1f s.%n', (System.nanoTime() - start) / 1e9

// What does one barometer say about the wind and the temperature? After R. Bannister's two lectures on 3d-Var (2010),
// figure 12. The increment is a column of B, so it shows the balance in B. Try lat=-40 for the other hemisphere.
lat = param('lat', 40d)
lon = param('lon', -74d)
length = param('length', 500.km)
coupling = param('coupling', 0.9d)
grid center: [lat, lon], nlat: 81, nlon: 81, dlat: 0.25, dlon: 0.35, levels: [0.m, 3000.m]
background([1013, 701], name: 'P', units: 'hPa')
background 0, name: 'u', units: 'm/s'
background 0, name: 'v', units: 'm/s'
backgroundError geostrophic(gaussian(length: length, verticalLength: 3.km, sigma: 3), mass: 'P', coupling: coupling)
observations([[lat: lat, lon: lon, level: 0, P: 1018]], variable: 'P', units: 'hPa', sigma: 1)
a = analyze blue, quiet: true

// In hydrostatic balance, the pressures below and above a layer give its potential temperature:
// theta = g dz / (cp (Exner below - Exner above)). The pressure rises most at the ground, so the layer must be colder.
def potentialTemperature(pressure) {
    def exner = (pressure.withUnits('') / 1000)**(2 / 7)
    def drop = exner.level(0.m) - exner.level(3000.m)
    (9.81 * 3000 / 1005 / drop).named('theta').withUnits('K')
}
theta = potentialTemperature(a['P'].field) - potentialTemperature(a['P'].background)

plot(['Pressure and wind': chart(a, variable: 'P', show: 'increment', level: 0.m),
      'Eastward wind': chart(a, variable: 'u', show: 'increment', level: 0.m, wind: false),
      'Potential temperature, 0 to 3 km': theta,
      'Northward wind': chart(a, variable: 'v', show: 'increment', level: 0.m, wind: false)],
        'single-pressure.png', title: 'The increments from one barometer, 5 hPa above the background')

if (param()) { return }     // The checks below are for the default parameters.
// The pressure rises by 9 / (9 + 1) of the innovation, and falls off as exp(-(r/L)^2).
assert Math.abs(a['P'].increment.at(lat: lat, lon: lon, level: 0.m) - 4.5) < 1e-6
// East of the station the wind is v = coupling (dp/dx) / (rho f). It turns clockwise about a high in the north.
r = 6371e3d * Math.cos(Math.toRadians(lat)) * Math.toRadians(4.2)
slope = -2 * r / length.value()**2 * 450 * Math.exp(-(r / length.value())**2)
expected = coupling * slope / (1.225 * 2 * 7.292e-5 * Math.sin(Math.toRadians(lat)))
v = a['v'].increment.at(lat: lat, lon: lon + 4.2, level: 0.m)
printf 'Northward wind %.0f km east of the station: %.2f m/s (geostrophic formula: %.2f)%n', r / 1000, v, expected
assert Math.abs(v - expected) <= 0.01 * Math.abs(expected)
assert theta.at(lat: lat, lon: lon) < -1

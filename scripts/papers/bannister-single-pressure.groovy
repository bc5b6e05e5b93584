// What does one barometer say about the wind? After R. Bannister's two lectures on 3d-Var (2010), figure 12.
// The increment is a column of B, so it shows the balance that B holds. Try lat=-40 for the other hemisphere.
(lat, lon) = [param('lat', 40d), param('lon', -74d)]
length = param('length', 500.km)
coupling = param('coupling', 0.9d)
grid center: [lat, lon], nlat: 81, nlon: 81, dlat: 0.25, dlon: 0.35
background 1013, name: 'P', units: 'hPa'
background 0, name: 'u', units: 'm/s'
background 0, name: 'v', units: 'm/s'
backgroundError geostrophic(gaussian(length: length, sigma: 3), mass: 'P', wind: ['u', 'v'], coupling: coupling)
observations([[lat: lat, lon: lon, P: 1018]], variable: 'P', units: 'hPa', sigma: 1)

a = analyze blue, quiet: true
plot(['Pressure and wind': chart(a, variable: 'P'),
      'Eastward wind': chart(a, variable: 'u', wind: false),
      'Northward wind': chart(a, variable: 'v', wind: false)],
        'single-pressure.png', show: 'increment', columns: 3, title: 'One barometer, 5 hPa above the background')

// The pressure rises by 9 / (9 + 1) of the departure, and falls off as exp(-(r/L)^2).
assert Math.abs(a['P'].increment.at(lat: lat, lon: lon) - 4.5) < 1e-6
// Due east of the station the wind is v = coupling (dp/dx) / (rho f): clockwise about a high in the north.
r = 6371e3d * Math.cos(Math.toRadians(lat)) * Math.toRadians(4.2)
slope = -2 * r / length.value()**2 * 450 * Math.exp(-(r / length.value())**2)
expected = coupling * slope / (1.225 * 2 * 7.292e-5 * Math.sin(Math.toRadians(lat)))
v = a['v'].increment.at(lat: lat, lon: lon + 4.2)
printf 'Northward wind %.0f km east of the station: %.2f m/s (geostrophic formula: %.2f)%n', r / 1000, v, expected
assert Math.abs(v - expected) <= 0.01 * Math.abs(expected)

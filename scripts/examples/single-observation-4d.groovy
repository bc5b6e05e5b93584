// What does the flow add to one observation? 3D-Var spreads it by B, the same in every direction. 4D-Var corrects the
// flow upstream a day earlier, and the model carries that correction to the observation.
model quasiGeostrophic(size: 32)
backgroundError gaussian(length: param('length', 700.km), sigma: 10, verticalLength: 6.km)
hours = param('hours', 24)
place = [x: 4000.km, y: 4000.km, level: 250.hPa]
later = forecast(steps: hours)[-1]
observations([place + [time: 3600 * hours, z: later.at(place) + 10]], variable: 'z', sigma: 10)

four = analyze var4d(from: 0, to: hours.hours), quiet: true
three = whatIf(scheme: cvt, quiet: true) { background later }
carried = four.trajectory[-1] - later
plot(['3D-Var': three.increment, '4D-Var, at the start': four.increment, '4D-Var, at the observation': carried]
        .collectEntries { title, field -> [title, field.level(250.hPa).withTime(null)] },
        'single-observation-4d.png', columns: 3)

if (param()) { return }     // The checks below are for the default parameters.
// B and R are equal, so 3D-Var goes half of the way. Its increment is the same to the east and to the west.
assert Math.abs(three.increment.at(place) - 5) < 1e-3
lopsided = { field -> Math.abs(field.at(place + [x: 4500.km]) - field.at(place + [x: 3500.km])) }
assert lopsided(three.increment) < 1e-3
// 4D-Var also draws towards the observation, with a shape that follows the flow, and starts from another place.
assert carried.at(place) > 1 && carried.at(place) < 10
assert lopsided(carried) > 0.01
assert four.increment.at(place) < 0.9 * four.increment.max

// Exercise 1. How far should the influence of a station reach?
//
// a. Run the script. Describe how the map changes with the length. What does the first map show between the stations?
// b. Which length fits the stations best? Try more: analab run 1-length-scale.groovy lengths=60.km,250.km
// c. Is that the best analysis? Add a call of crossValidate() to the loop. It scores stations that were left out.
// d. Plot both errors against the length, from 15 km to 2000 km. Explain the two curves.
lengths = param('lengths', [30.km, 150.km, 1000.km])
grid center: [41.5, -75.0], nlat: 41, nlon: 41, dlat: 0.15, dlon: 0.225
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'     // a gross error, and a mountain top
background mean

maps = [:]
for (length in lengths) {
    backgroundError gaussian(length: length, sigma: 2)
    a = analyze oi, quiet: true
    printf 'L = %s: the analysis misses the stations by %.2f °C%n', length, a.diagnostics.sets[0].omaRms
    maps["L = $length"] = a
}
plot maps, 'exercise-1.png', stations: 'marks'

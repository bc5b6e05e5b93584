// Answers to exercise 4.
grid lat: [38.5, 44.5], lon: [-79.5, -70.5], dlat: 0.1, dlon: 0.15
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background mean
backgroundError gaussian(length: 200.km, sigma: 2)
whole = analyze oi, quiet: true

// a. Along the edges of the boxes. A box knows nothing of the stations next to it, so the field jumps there.
// b. Each box has p / 9 observations. The work is 9 * (p / 9)**3, which is 81 times less.
// c. With overlap, a box sees its neighbours' stations. But then it saves less work. When every box sees every station,
//    the result is the whole analysis again.
rows = []
for (overlap in [0.km, 75.km, 150.km, 300.km, 800.km]) {
    inBoxes = analyze oi(boxes: 9, overlap: overlap), quiet: true
    rows << [overlap: overlap, difference: (inBoxes.field - whole.field).maxAbs]
}
println Table.of(rows)
plot rows, 'answer-4.png', style: 'both', ylabel: 'largest difference from one box (°C)'
assert rows[2].difference < rows[0].difference / 2
assert rows[4].difference < 1e-9

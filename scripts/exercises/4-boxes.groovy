// Exercise 4. Nine small systems are cheaper to solve than one large one. What is the price, and does overlap pay it?
boxes = param('boxes', 9)
overlap = param('overlap', 75.km)
grid lat: [38.5, 44.5], lon: [-79.5, -70.5], dlat: 0.1, dlon: 0.15
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background mean
backgroundError gaussian(length: 200.km, sigma: 2)

whole = analyze oi, quiet: true
apart = analyze oi(boxes: boxes, overlap: 0.km), quiet: true
blended = analyze oi(boxes: boxes, overlap: overlap), quiet: true
seams = apart.field - whole.field
remains = blended.field - whole.field
plot(["$boxes boxes": apart, "$boxes boxes, overlapping by $overlap": blended,
      'Its difference from one box': seams, 'The difference with overlap': remains],
        'exercise-4.png', stations: 'marks')
printf 'Largest difference from one box: %.2f degC without overlap, %.2f with it%n', seams.maxAbs, remains.maxAbs

// A box knows nothing of the stations next door, so the field jumps at its walls. Overlap lets it see them,
assert remains.rms <= seams.rms + 1e-9
// and boxes that see every station are the whole analysis again.
assert (analyze(oi(boxes: boxes, overlap: 2000.km), quiet: true).field - whole.field).maxAbs < 1e-9

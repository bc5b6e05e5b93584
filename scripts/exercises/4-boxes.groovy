// Exercise 4. Early systems cut the map into boxes, and analyzed each box from its own stations. What did that cost?
//
// a. Run the script. Where is the analysis in boxes wrong, and why there?
// b. Solving for p observations takes about p**3 operations. How much work do 9 equal boxes save?
// c. Try overlap=75.km. Then plot the largest difference against the overlap, from 0 to 800 km.
count = param('boxes', 9)
overlap = param('overlap', 0.km)
grid lat: [38.5, 44.5], lon: [-79.5, -70.5], dlat: 0.1, dlon: 0.15
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background mean
backgroundError gaussian(length: 200.km, sigma: 2)
whole = analyze oi, quiet: true

inBoxes = analyze oi(boxes: count, overlap: overlap), quiet: true
difference = inBoxes.field - whole.field
printf 'The largest difference from one box is %.2f °C%n', difference.maxAbs
plot(["$count boxes": inBoxes, 'The difference from one box': difference], 'exercise-4.png', stations: 'marks')

// Worked example 3. Three grid points e, f and g, and two observations between them. Here every matrix is small enough
// to print. The layout is that of the lecture slides on optimal interpolation; the numbers are our own.
gamma = param('gamma', 0.5)         // the correlation between neighbouring points
sigmaO = param('sigmaO', 1.0)
grid x: [0, 2], step: 1
background([10, 11, 12], units: 'degC')
backgroundError matrix([[4, 4 * gamma, 4 * gamma**2], [4 * gamma, 4, 4 * gamma], [4 * gamma**2, 4 * gamma, 4]])
observations([[x: 0.5, T: 12.5], [x: 1.75, T: 10.75]], variable: 'T', sigma: sigmaO)
a = analyze blue, quiet: true

B = a.B
H = a.H
d = a.innovation
W = B * H.transpose() * (H * B * H.transpose() + a.R).inverse()     // the slides call the gain W
Pa = (identity(3) - W * H) * B
println "H interpolates from the 3 points to the 2 observations:\n$H"
println "The innovations d:\n$d"
println "The weights W, with a row for each point and a column for each observation:\n$W"
println "The increment W d:\n${W * d}"
println "The covariance Pa of the analysis errors:\n$Pa"
plot(['The analysis': a, 'The weights W': W, 'B': B, 'Pa': Pa], 'example-3.png')

if (param()) { return }     // The checks below are for the default parameters.
assert (H - matrixOf([[0.5, 0.5, 0], [0, 0.25, 0.75]])).maxAbs < 1e-12
assert (a.background + W * d - a.field).maxAbs < 1e-9
assert (Pa - a.covariance).maxAbs < 1e-9

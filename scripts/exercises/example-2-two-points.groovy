// Worked example 2. One observation lies between two grid points. How does it reach each of them?
// alpha is the weight of point 1 in H, and gamma is the correlation in B. (The ANALAB manual, section 2.2.)
alpha = param('alpha', 0.6)
gamma = param('gamma', 0.5)
grid x: [1, 2], step: 1
background 20.5, units: 'degC'

def increments(name, weight, correlation) {
    backgroundError matrix([[2, 2 * correlation], [2 * correlation, 2]])
    observations([[x: 2 - weight, T: 22]], variable: 'T', sigma: 1)
    def increment = analyze(blue, quiet: true).increment
    [observation: name, 'point 1': increment[0], 'point 2': increment[1]]
}

rows = [increments('On point 1, no correlation', 1, 0),
        increments('On point 1, correlated', 1, gamma),
        increments('Between, no correlation', alpha, 0),
        increments('Between, correlated', alpha, gamma)]
println Table.of(rows)
plot rows, 'example-2.png', y: ['point 1', 'point 2'], xlabel: 'increment (°C)',
        title: 'H shares an observation between the points, and B spreads it'

if (param()) { return }     // The checks below are for the default parameters.
// Equation 4 of the manual: B H' times the innovation of 1.5, divided by H B H' + R.
w = 1.5 / (2 * (alpha**2 + 2 * alpha * (1 - alpha) * gamma + (1 - alpha)**2) + 1)
assert Math.abs(rows[3]['point 1'] - 2 * (alpha + gamma * (1 - alpha)) * w) < 1e-9
assert Math.abs(rows[3]['point 2'] - 2 * (gamma * alpha + 1 - alpha) * w) < 1e-9

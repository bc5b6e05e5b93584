// Worked example 2. One observation lies between two grid points. By which routes does it reach each of them?
// (The ANALAB manual, section 2.2.) alpha is the weight of point 1 in H, and gamma the correlation in B.
gamma = param('gamma', 0.5d)
alpha = param('alpha', 0.6d)
cases = ['On point 1, no correlation': [1, 0], 'On point 1, correlated': [1, gamma],
         'Between, no correlation': [alpha, 0], 'Between, correlated': [alpha, gamma]]
grid x: [1, 2], step: 1
background 20.5, units: 'degC'

rows = cases.collect { name, values ->
    def (share, correlation) = values
    backgroundError matrix([[2, 2 * correlation], [2 * correlation, 2]])
    observations([[x: 2 - share, T: 22]], variable: 'T', sigma: 1)
    def (first, second) = analyze(blue, quiet: true).increment.values
    printf '%-27s increments %.3f and %.3f%n', name, first, second

    // Equation 4 of the manual: B H' times the departure of 1.5, over H B H' + R.
    def weight = 1.5 / (2 * (share**2 + 2 * share * (1 - share) * correlation + (1 - share)**2) + 1)
    assert Math.abs(first - 2 * (share + correlation * (1 - share)) * weight) < 1e-9
    assert Math.abs(second - 2 * (correlation * share + 1 - share) * weight) < 1e-9
    [observation: name, 'point 1': first, 'point 2': second]
}
plot rows, 'example-2.png', y: ['point 1', 'point 2'], xlabel: 'increment (°C)',
        title: 'H shares an observation out, and B spreads it'

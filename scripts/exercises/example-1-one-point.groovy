// Worked example 1. A forecast says 20.5 degC with an error variance of 2, and a thermometer 22.0 with a variance
// of 1. What is the best estimate, and how sure is it? (The ANALAB manual, section 2.2 and figure 1.)
(xb, varianceB) = [param('background', 20.5d), param('backgroundVariance', 2d)]
(y, varianceO) = [param('observation', 22d), param('observationVariance', 1d)]
grid x: [0, 0], step: 1
background xb, units: 'degC'
backgroundError matrix([[varianceB]])
observations([[x: 0, T: y]], variable: 'T', sigma: Math.sqrt(varianceO))

a = analyze blue, quiet: true
(xa, varianceA) = [a.field[0], a.covariance[0][0]]
printf 'Analysis %.2f degC, with an error variance of %.3f%n', xa, varianceA

density = { t, centre, variance -> Math.exp(-(t - centre)**2 / (2 * variance)) / Math.sqrt(2 * Math.PI * variance) }
curves = (-120..120).collect { xa + it / 20 }.collect { t ->
    [T: t, background: density(t, xb, varianceB), observation: density(t, y, varianceO),
     analysis: density(t, xa, varianceA)]
}
plot curves, 'example-1.png', style: ['dashed', 'dashed', 'line'], title: 'Two estimates make a sharper one',
        xlabel: 'temperature (°C)', ylabel: 'probability density'

// Precisions add up, and each estimate counts in proportion to its own. The manual has 21.5 and 2/3.
assert Math.abs(1 / varianceA - (1 / varianceB + 1 / varianceO)) < 1e-9
assert Math.abs(xa - varianceA * (xb / varianceB + y / varianceO)) < 1e-9

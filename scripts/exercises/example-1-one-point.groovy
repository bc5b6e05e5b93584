// Worked example 1. A forecast says 20.5 °C, with an error variance of 2. A thermometer says 22.0 °C, with an error
// variance of 1. What is the best estimate, and how sure is it? (The ANALAB manual, section 2.2 and figure 1.)
xb = param('background', 20.5)
varianceB = param('backgroundVariance', 2.0)
y = param('observation', 22.0)
varianceO = param('observationVariance', 1.0)

grid x: [0, 0], step: 1
background xb, units: 'degC'
backgroundError matrix([[varianceB]])
observations([[x: 0, T: y]], variable: 'T', sigma: Math.sqrt(varianceO))
a = analyze blue, quiet: true
xa = a.field[0]
varianceA = a.covariance[0, 0]
printf 'Analab:  %.2f °C, with an error variance of %.3f%n', xa, varianceA

gain = varianceB / (varianceB + varianceO)
printf 'By hand: %.2f °C, with an error variance of %.3f%n', xb + gain * (y - xb), (1 - gain) * varianceB

def density(t, centre, variance) {
    Math.exp(-(t - centre)**2 / (2 * variance)) / Math.sqrt(2 * Math.PI * variance)
}

curves = []
for (step in -120..120) {
    t = xa + step / 20
    curves << [T: t, background: density(t, xb, varianceB), observation: density(t, y, varianceO),
               analysis: density(t, xa, varianceA)]
}
plot curves, 'example-1.png', style: ['dashed', 'dashed', 'line'], title: 'Two estimates make a sharper one',
        xlabel: 'temperature (°C)', ylabel: 'probability density'

if (param()) { return }     // The checks below are for the default parameters.
// These are the manual's numbers.
assert Math.abs(xa - 21.5) < 1e-9
assert Math.abs(varianceA - 2 / 3) < 1e-9

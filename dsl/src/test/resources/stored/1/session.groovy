// Saved from the Analab shell.
grid x: [0, 1], step: 1
background 20.5
backgroundError gaussian(length: 0.1, sigma: Math.sqrt(2))
observations(variable: 'T', sigma: 1) { at x: 0, value: 22 }
_ = analyze blue
value = _.field[0]

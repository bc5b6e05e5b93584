// Answers to exercise 9.
grid x: [0.km, 990.km], step: 10.km, periodic: true
background 0
backgroundError gaussian(length: 60.km, sigma: 1)
model advection(velocity: 10, step: 1.hours)
observations([[x: 600.km, time: 3600 * 8, tracer: 1]], variable: 'tracer', sigma: 0.5)

// a. Upstream. In 8 hours the air moves 288 km, so it started at x = 312 km. The adjoint of the model carries the
//    innovation back to there. The gain is 1 / (1 + 0.25) = 0.8, as always.
strong = analyze var4d(from: 0, to: 8.hours), quiet: true
assert abs(strong.increment.at(x: 312.km) - 0.8) < 0.01

// b. 3D-Var corrects the start at x = 600 km. The wind then carries that correction away from the observation.
three = analyze cvt, quiet: true
assert abs(three.increment.at(x: 600.km) - 0.8) < 0.01

// c. Now the model's own errors can explain a part of the innovation, so the start is corrected less. The forecast
//    is less certain, so the analysis comes closer to the observation. This is weak-constraint 4D-Var.
modelError gaussian(length: 60.km, sigma: 0.3)
weak = analyze var4d(from: 0, to: 8.hours), quiet: true
assert weak.increment.max < strong.increment.max
assert weak.trajectory[-1].at(x: 600.km) > strong.trajectory[-1].at(x: 600.km)

plot strong.increment, 'answer-9.png', title: 'The increment of 4D-Var at the start',
        over: ['3D-Var': three.increment, '4D-Var with model error': weak.increment]

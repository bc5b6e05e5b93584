// Exercise 9. What does 4D-Var gain by knowing the model? A wind of 10 m/s carries a tracer along a line.
// One observation is made at x = 600 km, some hours after the start.
//
// a. Before you run the script, work out where 4D-Var will correct the start. Check it, also with hours=2.
// b. 3D-Var ignores the time of the observation. Add its increment to the picture, with analyze cvt.
// c. Declare modelError gaussian(length: 60.km, sigma: 0.3). What happens to the increment at the start, and to the
//    fit to the observation? Why?
hours = param('hours', 8)
grid x: [0.km, 990.km], step: 10.km, periodic: true
background 0
backgroundError gaussian(length: 60.km, sigma: 1)
model advection(velocity: param('wind', 10.0), step: 1.hours)
observations([[x: 600.km, time: 3600 * hours, tracer: 1]], variable: 'tracer', sigma: 0.5)

a = analyze var4d(from: 0, to: hours.hours)
plot a.field, 'exercise-9.png', title: 'The analysis of 4D-Var, at the start', over: ['at the end': a.trajectory[-1]]

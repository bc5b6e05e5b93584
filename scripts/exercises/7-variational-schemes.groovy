// Exercise 7. Four forms of 3D-Var minimize the same cost in different variables. Which gets there first?
// For a fair race, all use conjugate gradients with no further preconditioner. (Their defaults differ.)
//
// a. Run the script. Do the four reach the same analysis? Rank them by their iterations.
// b. Compare that ranking with the condition numbers. Try length=25.km. Which scheme gains most, and why?
// c. Run var3d with its default minimizer, newton. It needs very few iterations. Why is it still not the best?
// d. Compare oi and vaf(order: 20, length: 150.km) with blue. Would more iterations remove the difference?
grid center: [41.5, -75.0], nlat: 21, nlon: 21, dlat: 0.3, dlon: 0.45
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background mean
backgroundError soar(length: param('length', 100.km), sigma: 2)

table = compare blue,
        var3d(minimizer: conjugateGradient, iterations: 5000),
        van(minimizer: conjugateGradient, iterations: 5000, preconditioner: none),
        psas(minimizer: conjugateGradient, iterations: 5000, preconditioner: none),
        cvt(minimizer: conjugateGradient, iterations: 5000)
histories = [:]
for (a in table.analyses.tail()) {
    printf '%-6s has the condition number %.0f%n', a.scheme.name, a.conditionNumber
    histories[a.scheme.name] = a.history
}
plot histories, 'exercise-7.png'

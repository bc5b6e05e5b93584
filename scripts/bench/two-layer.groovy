// A day of the two-layer model once it is warm, and its 4D-Var over a day with 500 observations.
seconds = { work ->
    long start = System.nanoTime()
    work()
    (System.nanoTime() - start) / 1e9
}
model quasiGeostrophic(size: 64)
println "measured day ${(1..30).collect { seconds { forecast(steps: 48, every: 1.day) } }.min()}"

backgroundError gaussian(length: 800.km, sigma: 10, verticalLength: 10.km)
observations network(random: 100, level: 250.hPa), variable: 'z', sigma: 10
simulate(every: 6.hours, cycles: 5, quiet: true)
[rough: 0.1, usual: 1e-4].each { name, tolerance ->
    println "measured $name ${seconds { a = analyze var4d(from: 0, to: 24.hours, tolerance: tolerance), quiet: true }}"
    println "measured $name-iterations $a.iterations"
    println "measured $name-cost $a.cost.total"
}

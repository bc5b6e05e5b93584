package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

/** Places where a formula degenerates, or double precision runs out. */
class HardNumericsSpec extends ScriptSpecification {
    def 'the geostrophic wind at the pole #pole is one vector'() {
        given:
        double r = 2 * 6371 * Math.sin(Math.toRadians(2.5))
        double gradient = 1000 * 25 / 25.25 * 2 * r / 800**2 / 1e3 * Math.exp(-(r / 800)**2)
        double speed = gradient / 1.225 / (2 * 7.292115e-5)

        when:
        def (u, v) = run """grid lat: ${[pole, 7 * pole / 9].sort()}, lon: [0, 355], dlat: 0.5, dlon: 5
                background 1000, name: 'P', units: 'hPa'
                ['u', 'v'].each { background 0, name: it, units: 'm/s' }
                backgroundError geostrophic(gaussian(length: 800.km, sigma: 5), mass: 'P', coupling: 1)
                observations([[lat: ${85 * pole / 90}, lon: 0, P: 1010]], variable: 'P', units: 'hPa', sigma: 0.5)
                a = analyze()
                checkAdjoint()
                ['u', 'v'].collect { wind -> (0..<72).collect { a[wind].field.at(lat: $pole, lon: 5 * it) } }"""

        then: 'a difference over half a degree is good to 1%'
        (0..<72).every {
            double lon = Math.toRadians(5 * it)
            double off = Math.hypot(u[it] - speed * Math.cos(lon), v[it] + Math.signum(pole) * speed * Math.sin(lon))
            off < 0.01 * speed && Math.abs(Math.hypot(u[it], v[it]) - Math.hypot(u[0], v[0])) < 1e-9
        }

        where:
        pole << [90, -90]
    }

    def 'with sigma #sigma, #scheme says whether its tolerance is within reach'() {
        when:
        def a = run """grid lat: [35, 51], lon: [0, 16], dlat: 0.25, dlon: 0.25
                random = new Random(7)
                observations((1..200).collect {
                    [lat: random.nextDouble(35, 45), lon: random.nextDouble(0, 10), T: random.nextGaussian()]
                }, variable: 'T', sigma: $sigma)
                background 0
                backgroundError gaussian(length: 300.km, sigma: 2)
                analyze $scheme"""

        then:
        err.contains('from the exact one') == doubted
        a.converged == (scheme == 'blue' || !doubted)

        where:
        sigma | scheme | doubted
        0.1   | 'psas' | false
        0.1   | 'cvt'  | false
        5e-4  | 'psas' | true
        1e-4  | 'blue' | true
    }

    def 'a wind speed about a calm says that it had no effect: #scheme'() {
        when:
        run """grid x: [0, 9], step: 1
               ['u', 'v'].each { background 0, name: it }
               backgroundError gaussian(length: 3, sigma: 2)
               observations([[x: 4, speed: 5]], variable: 'speed', sigma: 1, operator: { s -> Math.hypot(s.u, s.v) })
               analyze $scheme"""

        then:
        [out, err].every { it.replaceAll(/\s+/, ' ').contains('1 observation had no effect') }

        where:
        scheme << ['blue', 'psas', 'cvt']
    }

    def "an operator's derivative is good where sigma_b is 30,000 times smaller than elsewhere"() {
        when:
        def gain = run """grid levels: [0.m, 20000.m]
                background([1e-2, 1e-6])
                backgroundError gaussian(length: 100.m, sigma: [3e-3, 1e-7])
                observations([[q: Math.log(1e-6)]], variable: 'q', sigma: 0.1,
                        operator: { s -> Math.log(s.column('q')[1]) })
                analyze(blue).gain[1][0]"""

        then: 'H is 1e6, so K = 1e-14 H / (1e-14 H H + 0.01)'
        Math.abs(gain / 5e-7 - 1) < 1e-8
    }
}

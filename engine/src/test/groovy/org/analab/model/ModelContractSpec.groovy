package org.analab.model

import java.time.Instant
import org.analab.core.Quantity
import org.analab.grid.Axis
import org.analab.grid.Field
import org.analab.grid.Grid
import org.analab.grid.State
import org.analab.linear.Mat
import org.analab.linear.Vectors
import spock.lang.Specification

class ModelContractSpec extends Specification {
    static final Grid RING = Grid.line(Axis.regular(0, 1000, 12).periodic(12_000), false)
    static final Grid MAP = Grid.latLon(Axis.regular(40, 1, 7), Axis.regular(0, 1, 8))
    static final Quantity HOUR = Quantity.seconds(3600)
    static final Closure RATE = { x -> (0..<x.length).collect { Math.sin(x[it]) * x[(it + 1) % x.length] } }

    def '#model has the tangent of its step, and the adjoint of its tangent'() {
        given:
        def state = new State(grid ?: model.grid().get(), ['x'], [''], null)
        def dynamics = model.on(state)
        def random = new Random(1)
        def (x, dx, y) = [size, size, 1].collect { Vectors.scaled(it, Vectors.normal(state.size(), random)) }
        def before = x.clone()
        def step = { dynamics.step(Vectors.sum(x, it, dx), Instant.EPOCH) }

        when:
        def linear = dynamics.linearize(x, Instant.EPOCH)
        def change = linear.derivative().apply(dx)

        then:
        x == before
        Mat.gap(linear.value(), step(0)) < 1e-12 * size
        Mat.gap(change, Vectors.scaled(1 / 2e-5, Vectors.sum(step(1e-5), -1, step(-1e-5)))) < 1e-7 * size
        Math.abs(Vectors.dot(change, y) - Vectors.dot(dx, linear.derivative().adjoint(y))) <
                1e-13 * Vectors.norm(change) * Vectors.norm(y)

        where:
        model                                                     | grid | size
        new Lorenz63(0.01)                                        | null | 10
        new Lorenz96(4, 8, 0.05)                                  | null | 4
        new Lorenz96(40, 8, 0.05)                                 | null | 4
        new QuasiGeostrophic(32, null)                            | null | 50
        new QuasiGeostrophic(64, null)                            | null | 50
        new Advection([0.4], HOUR)                                | RING | 1
        new Advection([10, -7], HOUR)                             | MAP  | 1
        new UserModel(Quantity.bare(1), false, RATE, null, null)  | RING | 1
        new UserModel(Quantity.bare(0.1), true, RATE, null, null) | RING | 1
    }

    def 'a short step of #model follows its equations'() {
        given:
        def dynamics = model.on(new State(model.grid().get(), ['x'], [''], null))
        def next = dynamics.step(x as double[], Instant.EPOCH)

        expect:
        Mat.gap(Vectors.sum(next, -1, x as double[]), rate*.multiply(1e-7)) < 1e-11

        where:
        model                    | x               | rate
        new Lorenz63(1e-7)       | [1, 2, 3]       | [10, 23, -6]
        new Lorenz96(5, 8, 1e-7) | [1, 2, 3, 4, 5] | [-3, 4, 11, 13, -5]
    }

    def 'the two-layer model has the tendency that its equations give for two crossing waves'() {
        given: 'a wave along x above and one along y below, which advect each other through the coupling alone'
        def model = new QuasiGeostrophic(32, Quantity.seconds(0.01))
        def grid = model.grid().get()
        def (k, f, psi) = [2 * Math.PI / 8e6, 2e-12d, 100 * 9.81e4d]
        def at = { Closure value ->
            (0..<grid.size()).collect { value(grid.position(it), it < grid.cells()) } as double[]
        }
        def z = at { p, upper -> Math.cos(k * (upper ? p.x() : p.y())) * 100 }

        and: 'the heights that a change of potential vorticity in each layer brings, at a squared wavenumber'
        def heights = { double above, double below, double square, boolean upper ->
            -((square + f) * (upper ? above : below) + f * (upper ? below : above)) /
                    (square * (square + 2 * f)) / 9.81e4
        }
        def expected = at { p, upper ->
            def (sinX, sinY, cosY) = [Math.sin(k * p.x()), Math.sin(k * p.y()), Math.cos(k * p.y())]
            def jacobian = f * (psi * k)**2 * sinX * sinY
            heights(psi * k * sinX * (1.5e-11 + 12 * f - 6 * (k * k + f)), -6 * f * psi * k * sinX, k * k, upper) +
                    heights(0, k * k * psi * cosY / (4 * 86_400), k * k, upper) +
                    heights(-jacobian, jacobian, 2 * k * k, upper)
        }

        when:
        def next = model.on(new State(grid, ['z'], ['m'], null)).step(z, Instant.EPOCH)

        then:
        Mat.gap(Vectors.scaled(100, Vectors.sum(next, -1, z)), expected) < 1e-6 * Mat.column(expected).largest
    }

    def 'advection by whole cells shifts a ring exactly, and keeps a slope on a map'() {
        given:
        def ring = Field.of(RING, (0..11) as double[], 'c', '')
        def slope = Field.of(MAP, (0..<MAP.size()).collect { MAP.position(it).y() } as double[], 'c', '')
        def stepped = { model, field -> Integrator.of(model, [field]).advance(field.values, Instant.EPOCH, 1) }

        expect:
        Mat.gap(stepped(new Advection([2], Quantity.seconds(1000)), ring), [10, 11] + (0..9)) < 1e-12
        Math.abs(stepped(new Advection([0, 10], HOUR), slope)[3 * 8 + 4] - (43 - Math.toDegrees(36 / 6371d))) < 1e-5
    }
}

package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

class ModelChoiceSpec extends ScriptSpecification {
    /** Stations on a plane whose values are drawn from this B, which is then withdrawn. */
    void draw(int count, String truth) {
        run """grid x: [0.km, 400.km], y: [0.km, 400.km], step: 10.km
               terrain { p -> 800 + 700 * Math.sin(p.x / 2e4) * Math.cos(p.y / 3e4) }
               heights = field { it.elevation }
               random = new Random(1)
               observations((1..$count).collect {
                   def place = [x: 1e4 * random.nextInt(41), y: 1e4 * random.nextInt(41)]
                   place + [station: "S\$it", elevation: heights.at(place), T: 0]
               }, variable: 'T', sigma: 0.3)
               background 0
               backgroundError $truth
               simulate seed: 1
               backgroundError none"""
    }

    def 'it finds a direction, declares its choice, and prints lines that give the same'() {
        given:
        draw(200, 'gaussian(length: [150.km, 40.km], angle: 60, sigma: 2)')
        def fit = run "fit = tune(choose: true, fix: 'observationSigma')"
        def error = { String name -> fit.settings.find { it.setting == name }.error }

        expect:
        fit.candidates.find { it.best }.form.contains('angle')
        fit.candidates.find { it.best }.aic == fit.candidates*.aic.min()
        Math.abs(fit['angle'] - 60) < 3 * error('angle') && error('angle') < 5
        fit['length'] / fit['crossLength'] > 2.5
        run('crossValidate().rmse') == run("backgroundError none\n$fit.script\ncrossValidate().rmse")
    }

    def 'it takes a vertical length only where the grid can use it'() {
        given:
        draw(150, 'gaussian(length: 120.km, sigma: 2, verticalLength: 500.m)')

        expect:
        Math.abs(run("tune(choose: true)['verticalLength']").value() / 500 - 1) < 0.25
        !run('terrain none\ntune(choose: true).script').contains('verticalLength')
        run('analyze()').converged
    }

    def 'it survives a dry day and a handful of stations'() {
        given:
        run """observations((1..7).collect { [lat: 40 + it % 3, lon: it, rain: $rain] }, variable: 'rain', sigma: 0.2)
               background drift()
               transform boxCox(0.5)
               tune choose: true"""

        expect:
        run('predict([[lat: 41, lon: 3.5]])[0].analysis') >= 0

        where:
        rain << ['0', 'it']
    }

    def 'it refuses with the reason: #reason'() {
        given:
        run 'demo'

        expect:
        failure(script).contains(reason)

        where:
        script                                                       | reason
        "tune choose: true, fix: 'length'"                           | 'chosen afresh'
        'backgroundError uncorrelated(sigma: 1); tune choose: true'  | 'would discard'
        "background 0, name: 'T'; background 0, name: 'u'; tune choose: true" | 'of one variable'
    }
}

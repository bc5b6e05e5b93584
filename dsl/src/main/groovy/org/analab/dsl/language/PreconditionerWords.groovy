package org.analab.dsl.language

import groovy.transform.CompileStatic
import org.analab.analysis.Setup
import org.analab.analysis.preconditioner.Clusters
import org.analab.analysis.preconditioner.Preconditioner
import org.analab.analysis.preconditioner.Tilings
import org.analab.core.Quantity
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word

/** The words for the preconditioners of psas. */
@CompileStatic
class PreconditionerWords extends Vocabulary {
    private static final Word NEIGHBOURS = Word.of('neighbours', Topic.SCHEMES,
            'The default preconditioner of psas: each observation is predicted from its neighbours.')
            .details('A sparse inverse Cholesky factor, which follows levels, variables and error terms.')
            .example('analyze psas(preconditioner: neighbours)')

    private static final Word BOXES = Word.of('boxes', Topic.SCHEMES,
            'A preconditioner that inverts clusters of 2 x 2 boxes (Purser and Derber).')
            .required('size', Type.LENGTH, 'The side of one box; a cluster is twice as wide.')
            .option('groupings', Type.COUNT, 4, 'How many staggered groupings are averaged: 1, 2 or 4.')
            .example('analyze psas(preconditioner: boxes(size: 200.km, groupings: 4))')

    private static final Word TILES = Word.of('tiles', Topic.SCHEMES,
            'A preconditioner of three overlapping tilings, finer where observations crowd (Purser and Derber).')
            .option('maxObservations', Type.COUNT, 100, 'The most in one tile, unless they share one place.')
            .option('size', Type.LENGTH, 'The width of the first hexagons; by default it suits the observations.')
            .example('analyze psas(preconditioner: tiles(maxObservations: 30))')

    private static final Word TILINGS = Word.of('tilings', Topic.SCHEMES,
            'How boxes or tiles group the present observations.')
            .details('It has the tables sizes, corners and observations. To draw it, plot it or the preconditioner.')
            .forms('tilings PRECONDITIONER')
            .example('tilings tiles(maxObservations: 30)')

    Preconditioner neighbours(Map given = [:]) {
        NEIGHBOURS.check(given)
        Preconditioner.neighbours()
    }

    Clusters boxes(Map given = [:]) {
        Options options = BOXES.check(given)
        Preconditioner.boxes(options.quantity('size'), options.integer('groupings'))
    }

    Clusters tiles(Map given = [:]) {
        Options options = TILES.check(given)
        Preconditioner.tiles(options.integer('maxObservations'), options.find('size', Quantity).orElse(null))
    }

    Tilings tilings(Map given, Clusters preconditioner) {
        TILINGS.check(given)
        preconditioner.tilings(Setup.of(session.experiment).observations())
    }
}

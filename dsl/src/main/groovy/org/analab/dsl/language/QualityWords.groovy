package org.analab.dsl.language

import groovy.transform.CompileStatic
import org.analab.analysis.Check
import org.analab.core.AnalabException
import org.analab.core.Quantity
import org.analab.dsl.word.Options
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.grid.Lengths
import org.analab.quality.Checks

/** The words for quality control. */
@CompileStatic
class QualityWords extends Vocabulary {
    private static final Word QUALITY_CONTROL = Word.of('qualityControl', Topic.QUALITY,
            'Declares the checks that observations must pass, in order.')
            .details('''The flags are 0 correct, 1 probably correct (still used), 2 rejected, 3 missing and 4 set
                    aside. No check is on unless declared.''')
            .forms('qualityControl CHECK, ...', 'qualityControl none')
            .option('name', Type.TEXT, 'The set, or the variable, that these checks are for; all by default.')
            .example('qualityControl range(-60, 50), firstGuess(reject: 5), leaveOneOut(suspect: 2, reject: 4)')

    private static final Word RANGE = Word.of('range', Topic.QUALITY,
            "Rejects values outside two bounds, in the observations' own units.")
            .forms('range(LOW, HIGH)')
            .example('qualityControl range(-60, 50)')

    private static final Word HEIGHT = Word.of('height', Topic.QUALITY,
            'Rejects stations that stand far above or below the terrain of the grid.')
        .details('A station with no elevation cannot be checked, and is flagged 1.')
        .required('within', Type.LENGTH, 'The largest difference that is allowed.')
        .example('terrain { p -> 200 }\nqualityControl height(within: 500.m)')

    private static final Word ISOLATION = Word.of('isolation', Topic.QUALITY,
            'Rejects stations that have too few others nearby to be checked.')
        .details('Stations of any set count if they observe the same variable and have passed the earlier checks.')
        .required('radius', Type.LENGTH, 'How near the others must be.')
        .option('neighbours', Type.COUNT, 1, 'How many others are needed.')
        .example('qualityControl isolation(radius: 100.km, neighbours: 3)')

    private static final Word FIRST_GUESS = Word.of('firstGuess', Topic.QUALITY,
            'Compares each observation with the background.')
            .equation('|y - h(xb)| / sqrt(sigma_b^2 + sigma_o^2)')
            .option('suspect', Type.POSITIVE, 'The score above which it is marked as suspect, but still used.')
            .option('reject', Type.POSITIVE, 5, 'The score above which it is rejected.')
            .example('qualityControl firstGuess(reject: 5)')

    private static final Word LEAVE_ONE_OUT = Word.of('leaveOneOut', Topic.QUALITY,
            'Compares each observation with the OI analysis made without it.')
            .details('It rejects the worst observation, and then checks the others again.')
            .equation('|y - analysis without it| / sqrt(sigma_a^2 + sigma_o^2)')
            .option('suspect', Type.POSITIVE, 2, 'The score above which it is marked as suspect, but still used.')
            .option('reject', Type.POSITIVE, 4, 'The score above which it is rejected.')
            .option('scale', Type.choice('departure', 'analysis'), 'departure',
                    "'analysis' divides by sigma_a alone, as the ANALAB manual writes it.")
            .example('qualityControl leaveOneOut(suspect: 2, reject: 4)')

    private static final Word NONE = Word.of('none', Topic.QUALITY,
            'Removes a declaration, or turns a preconditioner off.')
            .example('qualityControl none')

    void qualityControl(Map given, Check... checks) {
        if (checks.length == 0) {
            throw new AnalabException('qualityControl needs a check.',
                    'Write it like qualityControl leaveOneOut(reject: 4), or qualityControl none.')
        }
        String name = QUALITY_CONTROL.check(given).find('name', String).orElse('')
        session.declare(session.experiment.withQualityControl(name, checks.toList()))
    }

    void qualityControl(Map given, Nothing none) {
        Options options = QUALITY_CONTROL.check(given)
        options.allowOnly(none.toString(), 'name')
        session.declare(options.has('name') ? session.experiment.withQualityControl(options.text('name'), [])
                : session.experiment.withoutQualityControl())
    }

    Check range(Map given, Number low, Number high) {
        RANGE.check(given)
        Checks.range(low.doubleValue(), high.doubleValue())
    }

    Check height(Map given = [:]) {
        Quantity within = HEIGHT.check(given).quantity('within')
        Lengths.of(Quantity.Kind.LENGTH, within, 'within')
        Checks.height(within)
    }

    Check isolation(Map given = [:]) {
        Options options = ISOLATION.check(given)
        words(CovarianceWords).requireUnit('radius', options.quantity('radius'))
        Checks.isolation(options.quantity('radius'), options.integer('neighbours'))
    }

    Check firstGuess(Map given = [:]) {
        Options options = FIRST_GUESS.check(given)
        Checks.firstGuess(options.find('suspect', Double).orElse(Double.POSITIVE_INFINITY), options.number('reject'))
    }

    Check leaveOneOut(Map given = [:]) {
        Options options = LEAVE_ONE_OUT.check(given)
        double reject = options.number('reject')
        double suspect = Math.min(options.number('suspect'), options.has('suspect') ? Double.MAX_VALUE : reject)
        Checks.leaveOneOut(suspect, reject, options.text('scale') == 'analysis')
    }

    Nothing none(Map given = [:]) {
        NONE.check(given)
        Nothing.NONE
    }
}

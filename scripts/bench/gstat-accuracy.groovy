// Analab against gstat, each choosing its own model, on the same folds of the sample's temperatures and with the same
// drift. It needs Rscript with gstat. Quality control and the model come from the four fifths that are kept.
reports = readTable('surface-1995-03-18-hourly.csv').findAll { it.T != null && it.elevation != null }
hours = reports.groupBy { it.time.toString() }.collectEntries { time, rows ->
    // Kriging fails on two reports from one place, so both tools get the last.
    def distinct = rows.reverse().unique { it.station }.unique { [it.lat, it.lon] }.reverse()
    [time, distinct.collect { it.subMap('station', 'lat', 'lon', 'elevation') + [value: it.T] }]
}
sample = hours.keySet().find { it.contains('T03') }
cases = (1..param('shuffles', 5)).collect { [sample, it] } + (hours.keySet() - sample).collect { [it, 1] }

folds = []
scored = []
cases.each { time, seed ->
    def shuffled = hours[time].shuffled(new Random(seed))
    5.times { fold ->
        def trial = "$time/$seed/$fold".toString()
        def withheld = shuffled.indices.findAll { it % 5 == fold }.collect { shuffled[it] }
        def kept = shuffled - withheld
        observations kept, variable: 'value', sigma: 1
        background drift('elevation', 'lat')
        qualityControl leaveOneOut(reject: 4)
        tune choose: true, quiet: true
        def accepted = crossValidate(quiet: true).rows*.station as Set
        folds += kept.collect { it + [trial: trial, role: it.station in accepted ? 'accepted' : 'rejected'] }
        folds += withheld.collect { it + [trial: trial, role: 'withheld'] }
        scored += predict(withheld).collect { it + [trial: trial, hours: time == sample ? '03 UTC' : 'the others'] }
    }
}

save folds, 'gstat-folds.csv'
helper = binding.session().input('gstat-kriging.R').toString()
process = ['Rscript', helper, 'gstat-folds.csv', 'gstat-predictions.csv'].execute()
process.waitForProcessOutput(System.out, System.err)
assert process.exitValue() == 0
gstat = readTable('gstat-predictions.csv').collectEntries { [[it.trial, it.station.toString()], it] }
scored = scored.collect { it + gstat[[it.trial, it.station.toString()]] }

// A report that every prediction misses by more than 8 degrees is taken for a gross error, which favours neither tool.
gross = { row -> ['analysis', 'raw', 'screened'].every { (row[it] - row.value).abs() > 8 } }
rmse = { rows, column -> Math.sqrt(rows.collect { (it[column] - it.value)**2 }.average()) }
println 'hours       scored        count  Analab  gstat    gain  gstat after our checks    gain'
scored.groupBy { it.hours }.each { name, all ->
    ['all': all, 'not gross': all.findAll { !gross(it) }].each { which, rows ->
        def (ours, raw, screened) = ['analysis', 'raw', 'screened'].collect { rmse(rows, it) }
        printf '%-11s %-12s %6d %7.3f %6.3f %6.1f%% %23.3f %6.1f%%%n', name, which, rows.size(), ours, raw,
                100 * (1 - ours / raw), screened, 100 * (1 - ours / screened)
    }
}

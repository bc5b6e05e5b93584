// Answers to exercise 5.
grid center: [41.5, -75.0], nlat: 41, nlon: 41, dlat: 0.15, dlon: 0.225
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
background mean
backgroundError gaussian(length: 200.km, sigma: 2)

def rejectedStations() {
    analyze(oi, quiet: true).observations.findAll { it.status == 'rejected' }*.station
}

// a. Albany (ALB), New Haven (HVN) and Mount Washington (MWN). Each is far from what its neighbours predict.
qualityControl leaveOneOut(reject: 4)
perturb 'ALB', by: 10
assert rejectedStations().sort() == ['ALB', 'HVN', 'MWN']

// b. No. New Haven's -12.2 °C is a real error. But Mount Washington is 1910 m high, and it really was that cold.
//    A check can only say that a report does not fit your assumptions. See examples/mount-washington.groovy.

// c. The check expects a difference of a little over 1 °C, so it needs about four times that. Smaller errors get in.
smallest = (1..10).find { error ->
    perturb 'ALB', by: error
    'ALB' in rejectedStations()
}
println "The smallest error that is found at Albany is $smallest °C"
assert smallest in 3..6

// d. A low limit rejects many good reports, and a high one accepts gross errors. Choose one where the curve is flat.
perturb none
counts = []
for (limit in [1, 1.5, 2, 3, 4, 6, 8, 12, 16, 20]) {
    qualityControl leaveOneOut(reject: limit)
    counts << [limit: limit, rejected: rejectedStations().size()]
}
plot counts, 'answer-5.png', log: 'x', style: 'both', ylabel: 'stations rejected'
assert counts.first().rejected > 10 && counts.last().rejected == 0

// A daily analysis on the files of dates.py, by reanalyze or by cycle.
grid lat: [36, 48], lon: [-94, -68], dlat: 0.06, dlon: 26 / 300
observations 'stations/*.csv', variable: 'T', sigma: 1
background mean
backgroundError soar(length: 150.km, sigma: 3)
qualityControl leaveOneOut(reject: 4)

if (param('cycle', false)) {
    cycle()
} else {
    reanalyze('out/T-{yyyyMM}.nc', every: 1.days)
}

// The whole hourly job on the files of crowd.py. Each step prints its seconds, for run.py.
def timed(String step, Closure work) {
    long start = System.nanoTime()
    def result = work()
    printf 'measured %s %.2f%n', step, (System.nanoTime() - start) / 1e9
    result
}

terrain 'terrain.nc'
observations 'stations.csv', variable: 'T', units: 'degC', sigma: 1.5
background trend('elevation', 'lat')
backgroundError soar(length: 100.km, sigma: 3) + exponential(length: 15.km, sigma: 1, verticalLength: 300.m)
qualityControl range(-50, 40), leaveOneOut(suspect: 3, reject: 4)

timed('tune') { tune() }
a = timed('analyze') { analyze() }
timed('crossValidate') { crossValidate() }
timed('plot') { plot a, 'T.png' }
timed('error') { a.error }
timed('save') { save a, 'T.nc', error: true }

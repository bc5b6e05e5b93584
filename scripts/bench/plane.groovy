// The speed problem as a user would write it. run.py times the whole process.
grid x: [0.km, (param('side', 1000) - 1).km], y: [0.km, (param('side', 1000) - 1).km], step: 1.km
observations 'observations.csv', variable: 'T', sigma: 0.5
background 0
backgroundError gaussian(length: 15.km, sigma: 1)
save analyze(), 'analysis.nc'

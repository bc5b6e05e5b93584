// The LETKF from files to a file. run.py times the whole process.
background 'members.nc', variable: 'T', member: 'all'
observations 'stations.csv', variable: 'T', sigma: 0.5
save analyze(letkf(localization: 100.km)).members, 'analyzed.nc'

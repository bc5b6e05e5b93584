// Exercise 5. Which reports should the analysis refuse to believe? The script adds an error to the report of Albany.
//
// a. Run the script. Which stations are rejected? Ask why, as in: explain checked, station: 'HVN'
// b. Look up the height of each rejected station in the file. Is every rejected report wrong?
// c. Try error=3. What is the smallest whole error at Albany that the check finds?
// d. Plot the number of rejected stations against the limit reject:, from 1 to 20. Which limit would you choose?
grid center: [41.5, -75.0], nlat: 41, nlon: 41, dlat: 0.15, dlon: 0.225
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
background mean
backgroundError gaussian(length: 200.km, sigma: 2)
perturb param('station', 'ALB'), by: param('error', 10.0)

unchecked = analyze oi, quiet: true
reject = param('reject', 4.0)
qualityControl leaveOneOut(suspect: param('suspect', Math.min(2, reject)), reject: reject)
checked = analyze oi
plot(['No quality control': unchecked, 'With quality control': checked], 'exercise-5.png')

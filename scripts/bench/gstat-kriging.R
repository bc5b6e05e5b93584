# Universal kriging of withheld stations, with elevation and latitude as drift. gstat-accuracy.groovy runs it.
#   Rscript gstat-kriging.R FOLDS.csv PREDICTIONS.csv
suppressMessages({library(gstat); library(sp)})
files <- commandArgs(TRUE)
rows <- read.csv(files[1])

# Lambert's azimuthal equal-area projection about the network's centre, in km.
lat <- rows$lat * pi / 180
lon <- (rows$lon - mean(rows$lon)) * pi / 180
centre <- mean(lat)
scale <- 6371 * sqrt(2 / (1 + sin(centre) * sin(lat) + cos(centre) * cos(lat) * cos(lon)))
rows$x <- scale * cos(lat) * sin(lon)
rows$y <- scale * (cos(centre) * sin(lat) - sin(centre) * cos(lat) * cos(lon))
coordinates(rows) <- ~x + y

kriged <- function(train, test) {
  drift <- value ~ elevation + lat
  model <- suppressWarnings(fit.variogram(variogram(drift, train), vgm(c("Exp", "Sph", "Gau", "Mat"))))
  krige(drift, train, test, model, debug.level = 0)$var1.pred
}

result <- do.call(rbind, lapply(split(seq_len(nrow(rows)), rows$trial), function(own) {
  trial <- rows[own, ]
  test <- trial[trial$role == "withheld", ]
  data.frame(trial = test$trial, station = test$station,
             raw = kriged(trial[trial$role != "withheld", ], test),
             screened = kriged(trial[trial$role == "accepted", ], test))
}))
write.csv(result, files[2], row.names = FALSE)

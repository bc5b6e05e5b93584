# Makes up stations, and kriges them with gstat. Run it in this folder: Rscript make.R
suppressMessages({library(gstat); library(sp)})
set.seed(1)
ground <- function(p) 400 + 300 * sin(p$x / 2e4) * cos(p$y / 3e4)
stations <- data.frame(station = paste0("S", 1:40), x = round(runif(40, 0, 7e4)), y = round(runif(40, 0, 1e5)))
stations$elevation <- round(ground(stations) + rnorm(40, 0, 80))
stations$coast <- round(sqrt(stations$x / 1e3) + rnorm(40, 0, 0.5), 2)
stations$T <- round(10 - stations$elevation / 150 + stations$coast / 2 + 2 * sin(stations$y / 1e4) + rnorm(40, 0, 0.5), 2)
points <- expand.grid(x = seq(0, 1e5, 25e3), y = seq(0, 1e5, 25e3))
points$elevation <- round(ground(points))
points$coast <- round(sqrt(points$x / 1e3), 2)

# Matern's function with kappa 1.5 is SOAR. Err is an error of measurement, which the predictions leave out.
model <- vgm(4, "Mat", 15e3, kappa = 1.5, add.to = vgm(0.25, "Err", 0))
for (kind in list(list("ordinary", T ~ 1), list("universal", T ~ elevation + y + coast))) {
  kriged <- krige(kind[[2]], ~x + y, stations, points, model = model, debug.level = 0)
  points[[kind[[1]]]] <- kriged$var1.pred
  points[[paste0(kind[[1]], "_error")]] <- sqrt(kriged$var1.var)
}
write.csv(stations, "stations.csv", row.names = FALSE, quote = FALSE)
write.csv(points, "kriged.csv", row.names = FALSE, quote = FALSE)

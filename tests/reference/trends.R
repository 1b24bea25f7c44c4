# Expected values for tests/engine/trends.rs and statistics.rs. Run from this folder: Rscript trends.R
library(jsonlite)
library(nlme)
set.seed(1)
t <- 1:67
x <- ts(round((20 + 8 * sin(2 * pi * t / 12)) * (1 - 0.001 * t) + rnorm(67), 3), frequency = 12)
parts <- function(d) list(trend = c(d$trend), seasonal = c(d$seasonal), residual = c(d$random))
loess_parts <- stl(x, "periodic")$time.series

smoothed <- function(x, p) HoltWinters(x, alpha = p[1], beta = p[2], gamma = p[3])
fixed <- smoothed(x, c(0.3, 0.1, 0.4))$fitted
after_a_year <- function(v) c(rep(NA, 12), v)
least_error <- function(x) {
  error <- function(p) mean(abs(residuals(smoothed(x, p))))
  starts <- expand.grid(c(0.1, 0.6), c(0.1, 0.6), c(0.1, 0.6))
  fits <- apply(starts, 1, function(p) optim(p, error, method = "L-BFGS-B", lower = 1e-6, upper = 1))
  fits[[which.min(sapply(fits, `[[`, "value"))]]
}

table7 <- ts(read.csv("../../samples/malvoni-2020.csv")[[2]], frequency = 12)
line <- function(y) {
  fit <- summary(lm(y ~ seq_along(y)))
  list(intercept = fit$coefficients[1, 1:2], slope = fit$coefficients[2, 1:2], rmse = fit$sigma)
}
best <- least_error(table7)
forecast <- smoothed(table7, best$par)$fitted

# Noise of variance 1 beside a level of variance 0.5 and memory 4: a nugget of 2/3.
wandering <- gls(y ~ t, data.frame(y = c(x), t), correlation = corExp(c(4, 2 / 3), ~t, nugget = TRUE, fixed = TRUE))

write_json(list(
  series = c(x),
  additive = parts(decompose(x)),
  multiplicative = parts(decompose(x, "multiplicative")),
  stl = list(trend = c(loess_parts[, 2]), seasonal = c(loess_parts[, 1]), residual = c(loess_parts[, 3])),
  holt_winters = list(
    trend = after_a_year(fixed[, "level"] + fixed[, "trend"]), seasonal = after_a_year(fixed[, "season"]),
    residual = after_a_year(x[-(1:12)] - fixed[, "xhat"]), least_error = least_error(x)$value
  ),
  table7 = list(
    lls = line(c(table7)), csd = line(c(decompose(table7)$trend)),
    stl = line(c(stl(table7, "periodic")$time.series[, 2])),
    holt_winters = line(after_a_year(forecast[, "level"] + forecast[, "trend"]))
  ),
  gls = list(coefficients = unname(coef(wandering)), slope_variance = vcov(wandering)[2, 2] / wandering$sigma^2 * 1.5)
), "trends.json", digits = NA, na = "null")

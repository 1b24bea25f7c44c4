# Expected values for tests/engine/trends.rs. Run from this folder: Rscript trends.R
library(jsonlite)
set.seed(1)
t <- 1:67
x <- ts(round((20 + 8 * sin(2 * pi * t / 12)) * (1 - 0.001 * t) + rnorm(67), 3), frequency = 12)
parts <- function(d) list(trend = c(d$trend), seasonal = c(d$seasonal), residual = c(d$random))
write_json(
  list(series = c(x), additive = parts(decompose(x)), multiplicative = parts(decompose(x, "multiplicative"))),
  "trends.json", digits = NA, na = "null"
)

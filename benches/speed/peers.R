# Times nlme on a fleet's file: peers.R nlme FILE. Prints its least seconds, and its rate. Only `lme` itself is timed.
library(nlme)

rows <- read.csv(commandArgs(trailingOnly = TRUE)[2])
first <- as.Date(paste0(rows$month, "-01"))
days <- as.numeric(as.Date(format(first + 31, "%Y-%m-01")) - first)
smooth <- function(y) as.numeric(stats::filter(y, c(0.5, rep(1, 11), 0.5) / 12))
rows$y <- ave(rows$energy_kwh / rows$kw / days, rows$system, FUN = smooth)
rows$n <- match(first, sort(unique(first))) - 1
rows <- rows[!is.na(rows$y), ]

seconds <- Inf
for (run in 1:5) {
  spent <- system.time(fit <- lme(y ~ n, rows, ~ n | system))
  seconds <- min(seconds, spent[["elapsed"]], spent[["user.self"]] + spent[["sys.self"]])
}
cat(seconds, -1200 * fixef(fit)[[2]] / fixef(fit)[[1]], "\n")

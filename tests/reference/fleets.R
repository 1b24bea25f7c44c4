# Expected values for tests/engine/fleet/reference.rs. Run from this folder: Rscript fleets.R
# The fleets are simulated. Each is stored as the seed of a generator that the test repeats exactly, with a checksum.
suppressMessages({ library(jsonlite); library(nlme); library(lmerTest) })

# Park and Miller's generator is exact in doubles. Twelve uniforms make a nearly normal value.
state <- 1
uniform <- function() { state <<- (state * 48271) %% 2147483647; state / 2147483647 }
normal <- function() { total <- 0; for (i in 1:12) total <- total + uniform(); total - 6 }

simulate <- function(case) with(case, {
  state <<- seed * 7919
  weather <- replicate(years, normal()) * weather_sd
  do.call(rbind, lapply(seq_len(systems) - 1, function(i) {
    group <- i %% groups
    level <- 4 + level_sd * normal() - 0.2 * group
    slope <- -0.04 + slope_sd * normal() - 0.01 * group
    season <- 0.8 + level_sd * 0.5 * normal()
    start <- floor(uniform() * late)
    n <- start:(12 * years - 1)
    draws <- sapply(n, function(k) c(normal(), uniform()))
    y <- level + slope * n / 12 + season * (1 - abs(n %% 12 - 6) / 3) + weather[n %/% 12 + 1] + noise_sd * draws[1, ]
    data.frame(system = i, group = letters[group + 1], n, y)[draws[2, ] >= gaps, ]
  }))
})

response <- function(d, model) {
  d$t <- 2010 + d$n %/% 12
  d$month <- d$n %% 12 + 1
  d$days <- c(31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)[d$month] + (d$month == 2 & d$t %% 4 == 0)
  d$t <- d$t - min(d$t)
  d$n <- d$n - min(d$n)
  by_system <- function(f) do.call(rbind, lapply(split(d, d$system), f))
  switch(model,
    annual = transform(aggregate(cbind(e = y * days, days) ~ t + system + group, d, sum), y = e / days),
    trend = by_system(function(s) {
      full <- rep(NA, max(s$n) + 1); full[s$n + 1] <- s$y
      s$y <- stats::filter(full, c(0.5, rep(1, 11), 0.5) / 12)[s$n + 1]
      s[!is.na(s$y), ]
    }),
    utilization = transform(d, y = y / 5),
    profile = d[d$t == 1, ])
}

expected <- function(case) {
  raw <- simulate(case)
  d <- response(raw, case$model)
  if (case$model == "profile") d$P <- poly(d$month, 7)
  time <- c(annual = "t", trend = "n", utilization = "1", profile = "P")[[case$model]]
  plain <- as.formula(paste("y ~", time))
  fixed <- if (case$groups == 1) plain else if (time == "1") y ~ group else as.formula(paste("y ~", time, "* group"))
  random <- if (time == "P") list(system = pdDiag(~P)) else as.formula(paste("~", time, "| system"))
  control <- lmeControl(maxIter = 500, msMaxIter = 500, msMaxEval = 2000, returnObject = TRUE, apVar = FALSE)
  nlme_fit <- function(f, method) suppressWarnings(do.call(lme, list(f, d, random, method = method, control = control)))
  fit <- nlme_fit(fixed, "REML")
  table <- summary(fit)$tTable
  spread <- unclass(getVarCov(fit))
  z <- model.matrix(plain, d)
  parts <- c(var(fitted(fit, level = 0)), mean(rowSums((z %*% spread) * z)), fit$sigma^2)
  out <- list(
    case = case, checksum = sum(raw$y), estimate = I(unname(table[, 1])), se = I(unname(table[, 2])),
    df = I(unname(table[, 3])), p = I(unname(table[, 5])), log_likelihood = c(logLik(fit)), aic = AIC(fit),
    pooled_aic = AIC(gls(fixed, d)), mse = mean(resid(fit)^2), variances = unname(c(diag(spread), fit$sigma^2)),
    r2 = cumsum(parts)[1:2] / sum(parts), f = I(anova(fit)[-1, "F-value"]), f_p = I(anova(fit)[-1, "p-value"]),
    anova_f = anova(lm(y ~ factor(system), d))[1, "F value"]
  )
  if (case$groups > 1) out$ratio <- 2 * c(logLik(nlme_fit(fixed, "ML")) - logLik(nlme_fit(plain, "ML")))
  if (time %in% c("t", "n")) {
    own <- coef(fit)["0", ]
    out$first_rate <- -100 * own[[time]] / own[["(Intercept)"]] * if (time == "n") 12 else 1
  }
  if (time == "t" && case$weather_sd > 0) {
    tight <- lmerControl(optimizer = "bobyqa", optCtrl = list(rhoend = 1e-10, maxfun = 1e5))
    crossed <- suppressMessages(lmer(update(fixed, . ~ . + (t | system) + (1 | year)), transform(d, year = t), control = tight))
    table <- coef(summary(crossed))
    out$crossed <- list(estimate = unname(table[, 1]), se = unname(table[, 2]), df = unname(table[, 3]),
                        p = unname(table[, 5]), log_likelihood = c(logLik(crossed)))
  }
  out
}

cases <- read.table(header = TRUE, text = "
model       systems years groups late gaps level_sd slope_sd weather_sd noise_sd
annual            3     5      1    0 0        0.3     0.05       0        0.1
annual            4     8      2    0 0        0.3     0.05       0.05     0.1
annual           18     5      1    0 0        0.3     0.06       0.08     0.1
annual           18     5      2    0 0        0.3     0.08       0.05     0.1
annual           25     7      3   30 0.05     0.4     0.10       0.1      0.2
annual           60    10      2   60 0.1      0.3     0.05       0.1      0.2
annual          200    10      4   48 0.02     0.3     0.04       0.1      0.3
annual           12     6      1    0 0        0.3     0          0        0.2
annual           10     6      2    0 0        0       0          0        0.2
annual           15     6      1    0 0        0.3     0          0.1      0.2
annual           30     3      1    0 0        0.5     0.10       0.02     0.1
trend             3     4      1    0 0        0.3     0.05       0.05     0.2
trend            16     5      1    0 0        0.3     0.03       0.1      0.2
trend            20     6      2   24 0.01     0.3     0.03       0.1      0.3
trend           200    10      1    0 0        0.3     0.02       0.1      0.2
trend           120     8      3   50 0.01     0.4     0.02       0.1      0.2
trend             8     5      1    0 0        0       0          0        0.3
utilization       4     2      2    0 0        0.3     0          0.05     0.3
utilization      40     3      3   18 0.1      0.3     0.02       0.05     0.3
utilization      12     2      1    6 0.1      0.2     0          0        0.3
utilization      10     2      2    0 0        0       0          0        0.3
profile          18     3      2    0 0        0.4     0          0.05     0.1
profile          30     3      1    0 0.1      0.4     0.02       0.05     0.15
profile          45     2      3    0 0.05     0.3     0          0        0.1
")
cases$seed <- seq_len(nrow(cases))
lines <- sapply(cases$seed, function(i) toJSON(expected(as.list(cases[i, ])), auto_unbox = TRUE, digits = I(10)))
writeLines(c("[", paste(lines, collapse = ",\n"), "]"), "fleets.json")

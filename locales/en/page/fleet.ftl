### The Fleet view.

## The first screen, and the open files

fleet-welcome-long = One long file
fleet-welcome-long-example =
    Mill Lane,2021-01,212
    School,2021-01,1480
fleet-welcome-columns = A column for each
fleet-welcome-columns-example =
    month,Mill Lane,School
    2021-01,212,1480
    2021-02,305,2110
fleet-welcome-files = A file for each
fleet-welcome-files-example =
    Mill Lane.csv
    School.xlsx
    as each was exported
fleet-welcome-list = Optional: sizes and groups
fleet-welcome-list-example =
    Mill Lane,4.2,shaded
    School,30,open
fleet-welcome-title = How fast is your fleet ageing?
fleet-welcome-lead = For an installer, a vendor or a street of neighbours: the fleet’s rate, the systems that fall behind, and whether shade or make matters.
fleet-drop = Drop all the fleet’s files together
fleet-try-sample = Try a simulated street of 18 roofs
fleet-choose-files = Choose files
fleet-add-files = Add files
fleet-change-files = Change files
fleet-simulated = Simulated

## Headings

fleet-behind-title = Is any system falling behind?
fleet-groups-title = Compare groups
fleet-systems-title = Systems, sizes and groups
fleet-statistics-title = Statistics
fleet-reading-title = How the files were read

## What is wrong now

fleet-faults-title = { $systems ->
        [one] { $systems } system has a fault
       *[other] { $systems } systems have a fault
    }
fleet-faults-advice = Start with the monitoring, then the inverter and the roof.
fleet-faults-cost = About { NUMBER($kwh, maximumSignificantDigits: 2) } kWh a month is being lost. Start with the monitoring, then the inverter and the roof.
fleet-faults-more = { $systems ->
        [one] { $systems } more system with a fault
       *[other] { $systems } more systems with a fault
    }
fleet-watch-title = { $systems ->
        [one] { $systems } system to watch
       *[other] { $systems } systems to watch
    }
fleet-no-fault = No system shows a stop or a sudden fall at the end of its record.
fleet-head-found = What was found
fleet-head-lost = Lost
fleet-perhaps-lost = Perhaps { $energy } a month
fleet-head-status = Status
fleet-status-fault = Fault
fleet-status-watch = Watch
fleet-status-ok = No fault seen

## The answer. Rates and years come formatted, and $interval is fleet-interval.

fleet-too-early = It is too early to tell.
fleet-too-early-why = A rate takes two years of output from at least one system.
fleet-interval = 95 % interval
fleet-interval-meaning = Neighbours share their sunny and dull years, so adding systems cannot average the weather away. A range worked out this way is meant to hold the true rate 95 times in 100.
fleet-loss = This fleet is losing about { $rate } of its output a year.
fleet-loss-range = The true loss is very likely between { $low } and { $high } a year. This { $interval } allows for the weather that the systems share.
fleet-gain = This fleet’s output has risen by about { $rate } a year.
fleet-gain-range = Panels do not improve, so something else changed. The gain is between { $high } and { $low } a year. This { $interval } allows for the weather that the systems share.
fleet-unclear-gain = The best estimate is a gain of { $rate } a year, but the truth could be anything from a gain of { $low } to a loss of { $high } a year. This { $interval } allows for the weather that the systems share.
fleet-unclear-loss = The best estimate is a loss of { $rate } a year, but the truth could be anything from a gain of { $low } to a loss of { $high } a year. This { $interval } allows for the weather that the systems share.
fleet-unclear = These records cannot yet show that the fleet is ageing.
fleet-see-cost = See what this rate costs
fleet-paper-why = The papers’ model fits raw yield and takes each system’s weather as its own, so a few dull or sunny years pass for ageing, and its range is too sure of itself.
fleet-until-about = { $years ->
        [one] About { $years } year
       *[other] About { $years } years
    }
fleet-until-perhaps = { $years ->
        [one] Perhaps { $years } year
       *[other] Perhaps { $years } years
    }
fleet-until-never = Not in sight
fleet-until-range = { $latest ->
        [one] { $soonest } to { $latest } year from a record’s start
       *[other] { $soonest } to { $latest } years from a record’s start
    }
fleet-until-soonest = { $soonest ->
        [one] At the soonest { $soonest } year from a record’s start, and perhaps far later
       *[other] At the soonest { $soonest } years from a record’s start, and perhaps far later
    }
fleet-until-century = Not within a century, at any rate in the range
fleet-until-title = Until 80 % of initial output
fleet-systems = Systems
fleet-span = { $first } to { $last }, with { $used } in the rate
fleet-paper-title = Loss a year by the papers’ model
fleet-paper-claims = It claims { $low } to { $high } %
fleet-range = { $low } to { $high }

## Lists of systems

fleet-list-and-more = { JOIN($names, with: "; ") }; and { $more } more.
fleet-list = { JOIN($names, with: "; ") }.
fleet-behind-system = { $system } ({ $rate } a year)
fleet-behind-too-few = Telling that takes three systems that ran side by side for two years.
fleet-behind-none = None is clearly ageing faster than the rest.
fleet-behind-some = Clearly ageing faster than the rest: { $systems }
fleet-dropped-system = { $system } ({ $loss }, { $month })
fleet-behind-about = Systems are compared month by month, so shared weather cancels. The test allows for their ordinary spread, and for comparing { $systems } at once.
fleet-dropped = Lost capacity suddenly, which is not counted as ageing:
fleet-no-groups = To compare groups, add a file of properties, or type each system’s group in the table below.

## Choices

fleet-model-annual = Annual: yearly yield
fleet-model-trend = Trend: smoothed months
fleet-model-utilization = Utilization: share of ideal
fleet-model-profile = Profile: shape of a year
fleet-group-by = Group by
fleet-model = The papers’ model
fleet-year = Year
fleet-layout = Layout
fleet-unit = Unit
fleet-dates = Dates
fleet-group-by-nothing = Nothing
fleet-year-fullest = The fullest
fleet-as-found = As found
fleet-layout-long = One long table
fleet-layout-columns = A column for each system
fleet-layout-files = A file for each system

## The table of systems

fleet-head-system = System
fleet-head-size = Size, kW
fleet-head-group = Group
fleet-head-years = Years
fleet-head-yield = Yield, kWh/kW a day
fleet-head-loss = Loss, % a year
fleet-head-model = Papers’ model, % a year
fleet-head-notes = Notes
fleet-previous = Previous
fleet-next = Next
fleet-edit-about = Change a size or a group, and the results follow. Your files stay as they are.
fleet-find = Find a system
fleet-page = Page { $page } of { $pages }
fleet-size-of = Size of { $system } in kW
fleet-group-of = Group of { $system }
fleet-fell = Fell { $size } in { $month }.
fleet-rose = Rose { $size } in { $month }.
fleet-note-behind = Falling behind.
fleet-size-refused = Type a size above 0.

## Charts

fleet-unit-rate = % lost a year
fleet-series-trend = { $system }, trend
fleet-yields-about-sample = Each system has a wavy line of monthly yield, and a smooth one for its twelve-month trend. An even sample of { $drawn } of the { $systems } systems is drawn.
fleet-yields-about = Each system has a wavy line of monthly yield, and a smooth one for its twelve-month trend.
fleet-rates-about-fastest = Lines are 95 % intervals beside the others. The fleet’s own uncertainty moves them all together. These are the { $drawn } fastest; the table of systems has them all.
fleet-rates-about = Lines are 95 % intervals beside the others. The fleet’s own uncertainty moves them all together.
fleet-series-fleet-rate = Fleet’s rate
fleet-series-fleet = Fleet
fleet-series-normal = Normal
fleet-series-residual = Residual
fleet-yields-title = Every system, under the fleet’s line
fleet-rate = Rate
fleet-series-behind = Falling behind
fleet-rates-title = Each system’s rate
fleet-boxes-about = A box holds the middle half of the systems, and its whiskers all of them.
fleet-profiles-about = Mean yield in each month, over all years.
fleet-profiles-title = Through the year
fleet-qq-title = Normal Q-Q plot
fleet-qq-about = Normal residuals would follow the line.
fleet-qq-axis = Normal quantile
fleet-qq-unit = standard deviations
fleet-residuals-title = Residuals
fleet-residuals-about = A good fit leaves an even band about zero.
fleet-residuals-axis = Fitted value
fleet-boxes-utilization = Utilization
fleet-unit-share = share of loss-free energy
fleet-boxes-yield = Mean yield
fleet-boxes-rate = Rate of loss
fleet-series-mean = { $group }, mean
fleet-profiles-about-year = Mean yield in { NUMBER($year, useGrouping: "false") }, and the model’s curve.

## Statistics. $model is a keyword: annual, trend, utilization or profile.

fleet-r-squared-about = The papers’ “R²” adds variances that have different units, so it changes with the unit of time. Nakagawa’s does not. An ANOVA takes every value as independent, so its p-value is too small.
fleet-singular-about = A variance is zero, or a correlation perfect: the data show no separate spread in that term.
fleet-crossed-about = The same model with a random effect for each year’s weather, and Satterthwaite’s degrees of freedom.
fleet-model-title-year = The papers’ { model_name } model of { NUMBER($year, useGrouping: "false") }, by REML
fleet-model-title = The papers’ { model_name } model, by REML
fleet-not-converged = This fit did not converge.
fleet-test-f = F test: { $subject }
fleet-test-ratio = Likelihood ratio: { $subject }
fleet-test-anova = One-way ANOVA: { $subject }
fleet-two-df = { $numerator } and { $denominator }
fleet-table-headline = The fleet’s rate
fleet-table-rates = Rates
fleet-table-tests = Test
fleet-table-tests-by-year = Groups, year by year
fleet-table-effects = Fixed effects
fleet-table-variances = Variance components
fleet-table-fit = Fit
fleet-statistic-value = Value
fleet-statistic-measured = Systems measured
fleet-statistic-by-days = Of those, by their clear days
fleet-statistic-weather-width = Half-width from shared weather
fleet-statistic-systems-width = Half-width from differences between systems
fleet-statistic-spread = Standard deviation of true rates
fleet-statistic-crossed = With shared weather
fleet-statistic-effect = Fixed effect
fleet-statistic-estimate = Estimate
fleet-statistic-se = Standard error
fleet-statistic-df = df
fleet-statistic-p = p
fleet-statistic-component = Variance component
fleet-statistic-variance = Variance
fleet-statistic-sd = Standard deviation
fleet-statistic-statistic = Statistic
fleet-statistic-values = Values
fleet-statistic-converged = Converged
fleet-statistic-yes = Yes
fleet-statistic-no = No
fleet-statistic-likelihood = Restricted log-likelihood
fleet-statistic-aic = AIC
fleet-statistic-pooled-aic = AIC of pooled least squares
fleet-statistic-mse = Mean squared error
fleet-statistic-pooled-mse = Mean squared error of pooled least squares
fleet-statistic-correlation = Correlation of baseline and slope
fleet-statistic-marginal = Nakagawa’s marginal R²
fleet-statistic-conditional = Nakagawa’s conditional R²
fleet-statistic-papers-share = The papers’ “R²”, or share of variance

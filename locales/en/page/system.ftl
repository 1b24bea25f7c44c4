### The page: My system.

## Where the data come from

source-title = How fast are your solar panels ageing?
source-drop = Drop a production file anywhere on this page
source-choose = Choose a file
source-samples = No file at hand? Try a sample
source-add = Add files
source-clear = Start afresh
source-simulated = Simulated
source-measured = Measured
source-lead = Open your production history to learn whether anything is wrong, how much output you lose each year, and what to do about it. Your file is read in this browser and is never uploaded.
# Where the site around the page may ask for results.
source-lead-shared = Open your production history to learn whether anything is wrong, how much output you lose each year, and what to do about it. Your file is read in this browser.
source-formats = CSV, Excel or zip, just as your inverter’s app or website gives it: one file or many. A month of data can show a fault. A rate of ageing takes two years.
source-many-files = { $first } and { $more ->
        [one] { $more } more file
       *[other] { $more } more files
    }

## The answer. Rates come with their percent sign, and without a minus.

answer-no-rate = It is too early to tell how fast your panels age.
answer-spoken-no-rate = Result: no rate can be given yet.
answer-steady = Your system has aged too little to measure.
answer-slow = Your system is ageing slowly, if at all.
answer-unclear = This record cannot yet tell ageing from weather.
answer-80 = Until 80 %, at this rate
answer-80-century = Over a century
answer-80-never = Not in sight
answer-80-range-never = Not within a century, at any rate in the range
answer-length = Length of record
answer-energy = Energy produced
answer-energy-detail = Every reading, added up
answer-loss = Your system is losing about { $rate } of its output a year.
answer-loss-range = The true loss is very likely between { $low } and { $high } a year.
answer-loss-caveat = This is the whole system’s loss: dirt, shade and faults count as well as the panels’ age. It does not prove a panel fault.
answer-gain = Your system’s output has risen by about { $rate } a year.
answer-gain-range = The true gain is very likely between { $least } and { $most } a year.
answer-gain-caveat = Panels do not improve with age, so something else has changed, such as added panels, a repair or less shade.
answer-unclear-gain-range = The best estimate is a gain of { $rate } a year, but the truth could be anything from a gain of { $gain } to a loss of { $loss } a year.
answer-unclear-loss-range = The best estimate is a loss of { $rate } a year, but the truth could be anything from a gain of { $gain } to a loss of { $loss } a year.
answer-unclear-caveat = That range includes zero, so a loss is not yet certain. It is the whole system’s, and proves no panel fault.
# $interval is answer-interval, which opens answer-interval-meaning.
answer-weather = This { $interval } allows for the weather.
answer-interval = 95 % interval
answer-interval-meaning = Sunshine varies from year to year far more than panels age, so no record gives an exact rate. A range worked out this way is meant to hold the true rate 95 times in 100.
answer-method = { $method ->
        [envelope_weather] Method: clear-day envelope, combined with sunshine.
        [seasonal] Method: seasonal model.
        [seasonal_weather] Method: seasonal model, corrected for sunshine.
       *[envelope] Method: clear-day envelope.
    }
answer-no-clear-change = Your system shows no clear gradual loss.
answer-panels-loss = The panels themselves lose about { $rate }.
answer-panels-slow = The panels themselves are ageing slowly, if at all.
answer-panels-unclear = How fast the panels themselves age is not yet clear.
answer-system = Whole system
answer-panels = Panels alone
# Here a gain has a minus.
answer-tile-rate = { $rate } lost a year
answer-tile-range = Very likely { $low } to { $high }
answer-minus = A minus marks a gain.
answer-weather-both = Each { $interval } allows for the weather.
answer-both-caveat = The warranty is judged by the panels’ rate, which does not prove a panel fault.
# The rest are for screen readers. Each end of the panels' range is answer-a-gain or answer-a-loss.
answer-a-gain = a gain of { $rate }
answer-a-loss = a loss of { $rate }
answer-spoken-panels = The panels alone: between { $low } and { $high } a year.
answer-spoken-loss = Result: between a loss of { $low } and a loss of { $high } a year.
answer-spoken-either = Result: between a gain of { $low } and a loss of { $high } a year.
answer-spoken-gain = Result: between a gain of { $low } and a gain of { $high } a year.
# These years show a decimal, or are ten or more, so English needs no singular.
answer-80-about = About { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } years
answer-80-perhaps = Perhaps { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } years
answer-80-range = { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } to { NUMBER($latest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } years from the record’s start
answer-80-range-long = { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } to over 100 years from the record’s start
answer-80-range-open = At the soonest { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } years from the record’s start, and perhaps far later
answer-years = { NUMBER($years, minimumFractionDigits: 1, maximumFractionDigits: 1) } years
answer-days = { $days ->
        [one] { $days } day
       *[other] { $days } days
    }

## The verdict. Each message is a sentence of one paragraph.

# $of is "panels" where their rate differs from the whole system's.
verdict-normal = { $of ->
        [panels] The panels are ageing normally.
       *[system] Ageing normally.
    }
verdict-normal-but-fault = Ageing normally, apart from the fault above.
verdict-normal-but-watch = Ageing normally, apart from what needs a look above.
verdict-near-limit = { $of ->
        [panels] The panels lose about what the warranty allows.
       *[system] About what the warranty allows.
    }
verdict-near-limit-advice = That is usual, and no ground for a claim.
verdict-fault-apart = The fault above is a separate matter.
verdict-faster = { $of ->
        [panels] The panels are ageing faster than the warranty allows.
       *[system] Faster than the warranty allows.
    }
verdict-too-early = { $of ->
        [panels] Too early to tell whether the panels are within the warranty.
       *[system] Too early to tell whether that is within the warranty.
    }
verdict-cannot-tell = { $of ->
        [panels] This record cannot tell whether the panels are within the warranty.
       *[system] This record cannot tell whether that is within the warranty.
    }
verdict-expired = But the warranty’s term is over.
verdict-rising = Ageing cannot be judged.
verdict-chance = The chance that the loss is faster than the warranty’s { $allowed } a year is about { $chance }.
verdict-chance-least = The chance that the loss is faster than the warranty’s { $allowed } a year is under 1 %.
verdict-chance-most = The chance that the loss is faster than the warranty’s { $allowed } a year is over 99 %.
verdict-no-claim-yet = But it is not yet clear that output has fallen under the guaranteed level, which a claim needs.
verdict-inspect = Output is very likely under the guaranteed level already. Ask your installer to inspect the system.
verdict-wait = { $years ->
        [one] About one more year of data should settle it, unless the true rate is very near that limit.
       *[other] About { $years } more years of data should settle it, unless the true rate is very near that limit.
    }
verdict-no-wait = More years of such data would not settle it soon, but an installer can test the panels.
verdict-add-weather = A weather file would help now.
verdict-add-days = Daily readings would help now.
verdict-add-either = Daily readings or a weather file would help now.

## The trend

trend-title = Your system against its warranty
trend-unit = % of initial output
trend-measured = Measured trend
trend-warranty = Warranty
trend-periods = The rate over time
trend-periods-differ = These periods differ by more than chance.
trend-periods-alike = These periods show no clear change of pace.
trend-whole = Whole record
system-band = 95 % band
system-step = Step
system-rate = Rate
system-rate-unit = % lost a year
trend-clear-days = Clear days
trend-readings = Readings
trend-about-clear-days = Clear-day output, with the seasons and any steps taken out. Seasons too changeable to count for much are not drawn.
trend-about-readings = Output, with the seasons and any steps taken out. Seasons too changeable to count for much are not drawn.
trend-about-panels = The warranty covers the panels alone, so compare their line with it.
trend-about-installed = The same loss is assumed for the years between the installation and the record.
trend-about-fall = The block at the end is the output lost since { $since }, which is not ageing.
trend-fault = Lost to the fault
trend-fall = Recent fall
# Two days, or two months.
system-span = { $first } to { $last }

## Options

options-warranty = Enter your own warranty
options-warranty-about = The terms are on your panels’ data sheet. Without it, choose the common terms of their time.
options-terms = Terms
options-terms-current = Today’s: 84.8 % at 25 years
options-terms-older = Older: 80 % at 25 years
options-terms-own = Your own
options-installed = Installed on
options-installed-hint = If empty, the record’s first day with output.
options-first-year-drop = First-year drop
options-yearly-loss = Loss in each later year
options-term = Term
options-term-unit = years
options-latitude = Latitude
options-latitude-unit = ° north
options-longitude = Longitude
options-longitude-unit = ° east
options-kw = System size
options-kw-hint = All the panels’ rated power, or kWp.
options-area = Panel area
options-area-hint = For the system’s efficiency.

## The history, and its parts

history-title = Production history
history-about-totals = Each bar is one month’s total.
history-about-days = Each dot is one day. Clear days trace the upper edge, and cloud or snow pulls the rest down.
history-about-months = Each month’s reading, averaged over its days.
history-about-readings = Each dot is one reading, averaged over the days that it covers.
history-spikes = Spikes are cut off at the top.
history-total = Month’s total
history-reading = Reading
history-left-out = Left out
# $unit is a symbol, such as kWh.
history-per-day = { $unit }/day
parts-title = Ageing, apart from the seasons
parts-about = Output rises and falls with the seasons far more than it ages. Taking it apart shows the slow change.
parts-method = Taken apart by
parts-output = Output
parts-observed = Observed
parts-observed-about = Average output in each month.
parts-trend = Trend
parts-trend-about = With the seasons averaged out. The bumps are mostly weather.
parts-seasonal = Seasonal
parts-seasonal-about = The pattern that repeats every year.
parts-residual = Residual
parts-residual-about = What is left: unusual weather, snow and outages.
parts-factor = factor
parts-line = Fitted line
parts-too-short = This part needs a longer record.

## Steps: lasting changes of capacity

steps-undo = Undo my changes to the steps
steps-add-title = Add a change that you know of
steps-add-about = If panels were added, lost or repaired, give the day. The change is then measured, and kept out of the rate.
steps-day = Day of the change
steps-add = Add step
steps-day-missing = Choose a day first.
# $change is steps-rose or steps-fell, in bold. $cause is one of the sentences after them.
steps-step = { $change } ({ $low } to { $high }). { $cause }
steps-step-exact = { $change }. { $cause }
steps-rose = Output rose by { $size } around { $day }
steps-fell = Output fell by { $size } around { $day }
steps-cause-added = You added this step.
steps-cause-reshaped = Some seasons changed more than others, as they do under a new shadow.
steps-cause-rise = Panels may have been added or repaired.
steps-cause-fall = A string, a panel or a microinverter may have failed.
steps-cause-huge = So large a change may come from a whole inverter, or from the meter or its unit.
steps-about = Steps are kept out of the rate.
steps-remove = Remove
steps-reject = Not a step

## Which days count

quality-title = Which days count
quality-none = No day was left out.
quality-counts = Days left out, by reason
quality-spells = Days left out
quality-from = From
quality-to = To
quality-days = Days
quality-why = Why
quality-undo = Undo
quality-edit = Leave out or restore some days
quality-edit-about = Leave out days that you know were not normal, such as during roof work. Days with no output cannot be restored.
quality-edit-wrong = Choose a first day, and a last day that is not before it.
quality-leave-out = Leave out
quality-restore = Restore
quality-list = Days left out of the rate: { $days }
quality-lost = Outages and low spells cost about { $energy }. A day with no reading is not counted as a loss.
quality-you-left-out = You left out { $first } to { $last }.
quality-you-restored = You restored { $first } to { $last }.

## Why a day is left out

reason-before-commissioning = Before the system started
reason-gap = No reading
reason-no-output = No output
reason-part-day = Some hours are missing
reason-catch-up = After a gap: may hold earlier days’ energy
reason-spike = More than a clear day gives
reason-impossible = An impossible value
reason-repeated = The same value, repeated
reason-low-spell = Low spell: snow, a fault or very dull weather
reason-by-owner = Left out by you

## The calendar

calendar-title = Calendar
calendar-about = Stronger colour is more output. A short grey mark is a day left out, and a blank has no reading.
calendar-label = Output by day. The production history’s table has the values.
calendar-hint = Point at a day to see its output.
# $fact is the day's output, or why it has none.
calendar-day = { $day }: { $fact }
calendar-day-left-out = { $day }: { $value }. { $reason }
calendar-day-outside = { $day }: outside the record

## Year by year

years-title = Year by year
years-account = Where the energy went
years-ageing = Ageing
years-outages = Outages
years-steps = Steps
years-weather = Weather and dirt
years-overlay = The years laid over each other
years-overlay-about = Each line is one year. They differ mostly by their weather.
years-overlay-about-many = Each line is one year, and the grey ones are all but the first and last whole years. They differ mostly by their weather.
years-account-about = Against a new system in usual weather.
years-account-ageing = In all, ageing took about { $energy }.

## Statistics

system-statistics = Statistics
system-indices = Performance indices
system-samples = Try a sample
details-textbook-about = A textbook interval takes each month as independent evidence. Weather lingers, so it is too narrow, and is shown only for comparison.
details-methods = The rate by each method
details-methods-about = Dots are best estimates and lines 95 % intervals. A negative rate is a gain.
details-lines = Fitted lines
details-lines-about = Here t is the month’s number, the rate is −1200 a / b, and the uncertainty is that of Malvoni et al. 2020, eq. 11. These methods take the record as it is, with its weather and any steps.
details-line = Line a t + b
details-uncertainty = Uncertainty
details-slope-error = Error of a
details-intercept-error = Error of b
details-rmse = RMSE
details-about = About this analysis
details-value = Value
details-readings = Readings
details-months = Months with a value
details-first-year = First year’s energy, fitted
details-method = Headline method
details-error = Its standard error
details-version = Sunfade version
details-headline = Headline: { $method }
details-textbook = Textbook: { $method }
# How many readings there are, and how often they come.
details-daily = { $count }, daily
details-monthly = { $count }, monthly
details-irregular = { $count }, irregular
details-months-of = { $filled } of { $all }
details-per-year = { $percent } a year

## The indices of IEC 61724

indices-meaning = Final yield is energy over rated power, and reference yield the sunshine in hours of full sun. The performance ratio is the one over the other. The capacity factor is energy as a share of rated power all day and night.
indices-days = Days
indices-energy = Energy, kWh
indices-final-yield = Final yield, h/day
indices-reference-yield = Reference yield, h/day
indices-performance-ratio = Performance ratio, %
indices-system-efficiency = System efficiency, %
indices-capacity-factor = Capacity factor, %
indices-none = The indices need energy, and this record is of ratios.
indices-no-sunshine = The reference yield, performance ratio and efficiency need a weather file.
indices-horizontal = The sunshine is that on the horizontal, not on the panels, so a tilted array’s ratio reads high in winter.
indices-plane = The sunshine is that on the panels’ plane.
indices-by-month = By month
indices-year = Year
indices-month = Month
indices-years = Indices by year
indices-months = Indices by month

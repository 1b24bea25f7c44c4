### What the engine says of one system's ageing.


## Requests

ranges_invalid = Give at most { $most ->
        [one] { $most } range, not ending before it starts.
       *[other] { $most } ranges, none ending before it starts.
    }
stage_measuring_trend = Measuring the trend
too_many_step_edits = At most { $most ->
        [one] { $most } step can be added or removed.
       *[other] { $most } steps can be added or removed.
    }
installed_after_record = The installation date, { $day }, is after the last reading, on { $last }.
unknown_sample = There is no sample named "{ $id }".

## Why there is no rate

no_rate_constant = No rate can be given: every reading is the same, which no real system's are.
no_rate_constant_output = No rate can be given: every usable reading is the same, which no real system's are.
no_rate_left_out_by_owner = No rate can be given: that takes at least two years of data, and too little remains without the days left out by hand.
no_rate_left_out_by_rules = No rate can be given: that takes at least two years of data, and too many of these readings cannot be trusted. See the days left out.
no_rate_no_output = No rate can be given: the record shows no output at all.
no_rate_too_few_readings = No rate can be given: the readings are too few to tell ageing from the seasons and any steps.
no_rate_too_short = No rate can be given yet: that takes at least two years of data.
no_rate_too_sparse = No rate can be given yet: that takes at least two years of data, with output in most of their months.

## The weather file

weather_disagrees = The clear days and the weather file disagree on the rate. A sunshine sensor may have drifted.
weather_disagrees_interval_wider = The clear days and the weather file disagree on the rate, so the interval is wider. A sunshine sensor may have drifted.
weather_jump = Output per unit of sunshine jumps by about { NUMBER($percent, maximumFractionDigits: 0) } % around { $day }. The weather file may change its source or sensor there. The jump is not counted as ageing.
weather_far_from_system = The weather file is for { NUMBER($latitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { parallel_sign }, { NUMBER($longitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { meridian_sign }, which is far from the place given.
weather_unused_gaps = The rate does not use the weather file's sunshine: too many of its days are missing.
weather_unused_no_narrower = The rate does not use the weather file's sunshine: the interval is narrower without it.
weather_unused_no_sunshine = The weather file gives no sunshine, so it cannot tell ageing from dull years.
weather_unused_short_overlap = The rate does not use the weather file: it covers under two years of this record.
weather_unused_too_coarse = The rate does not use the weather file's sunshine: it is monthly, and your clear days give a narrower interval without it. Daily weather would help.
weather_unused_too_few_readings = The rate does not use the weather file's sunshine: too few usable readings can be set against it.
weather_unused_typical_year = The weather file is a typical year, not your own days, so the rate does not use it.

## The rate. A step is a lasting change of capacity, as when panels are added or fail.

added_step_near_another = The step added on { $day } is not used: it is within a month of the one added on { $other }.
added_step_near_end = The step added on { $day } is not used: it needs a month of output on each side.
days_edited_by_owner = Some days were left out or restored by hand, which can change the rate.
loss_unusually_fast = Panels rarely age this fast. Look first for growing shade, dirt, or panels that have failed one by one.
many_days_left_out = { NUMBER($percent, maximumFractionDigits: 0) } % of the days were left out.
rate_changed = The rate has changed during the record, so the headline is an average. See the rate over time.
rate_corrected_for_clipping = The inverter reaches its limit, in hours that hold { NUMBER($percent, maximumFractionDigits: 0) } % of a clear day's energy. That hides ageing, so the rate is scaled up to allow for it.
recent_fall = Since about { $day } output has been far under its trend. That is too recent to call a step, and is not ageing: check the system for a fault or snow.
step_removed_by_owner = A step was removed by hand. If it was real, it now counts as ageing.
step_unclear = It is not clear whether output changed suddenly near { $day }, so the rate and its interval allow for both. If you know, add or remove that step.

## Methods

method_csd = Classical decomposition
method_csd_multiplicative = Classical, multiplicative
method_envelope = Clear-day envelope
method_envelope_weather = Clear-day envelope, combined with sunshine
method_holt_winters = Holt-Winters
method_lls = Least squares
method_per_sunshine = Output per sunshine
method_seasonal = Seasonal model
method_seasonal_weather = Seasonal model, corrected for sunshine
method_stl = STL
method_year_on_year = Year-on-year

## Samples. These are plain text on one line.

sample_healthy = A healthy roof
sample_healthy_description = Ten years of daily output, losing 0.5 % a year.
sample_fading = A fading roof
sample_fading_description = Seven years of daily output, losing 2 % a year.
sample_monthly = Monthly totals
sample_monthly_description = Six years of monthly totals, losing 0.8 % a year.
sample_steps = A roof with a history
sample_steps_description = Eight years with snow, outages, added panels and a lost string, losing 0.7 % a year.
sample_weather = With a weather file
sample_weather_description = Five years of daily output and sunshine, losing 1.2 % a year.
sample_malvoni = A 1 MW plant in India
sample_malvoni_description = Four years of performance ratios, from Table 7 of Malvoni et al. 2020, Solar Energy.

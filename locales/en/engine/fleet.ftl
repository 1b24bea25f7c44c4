### What the engine says of fleets.

## Stages

fleet_measuring = Measuring each system
# $model is a keyword throughout: annual, trend, utilization or profile.
model_name = { $model ->
       *[annual] annual
        [trend] trend
        [utilization] utilization
        [profile] profile
    }
fleet_fitting = Fitting the { model_name } model
fleet_reporting = Making the report

## Names and labels

fleet_names = “{ JOIN($names, with: "”, “") }”
fleet_names_and_more = “{ JOIN($names, with: "”, “") }” and { $more } more
fleet_all_systems = All systems
fleet_unit_yield = kWh/kW a day
fleet_unit_utilization = of loss-free energy
# Variance components, and what a test is of. $term is a term of the model's formula.
variance_of_systems = system { $term }
variance_of_years = year
variance_residual = residual
test_of_random_effects = random effects
test_of_random_slopes = random slopes
test_of_systems = system

## How the files were read

# $description is one of the next four.
fleet_read_as = { $file }: { $description }.
fleet_long_table = { $period ->
        [finer] systems in "{ $systems }" and production in "{ $production }", in { $unit } per part of a day
        [month] systems in "{ $systems }" and production in "{ $production }", in { $unit } per month
        [year] systems in "{ $systems }" and production in "{ $production }", in { $unit } per year
       *[days] { $days ->
            [1] systems in "{ $systems }" and production in "{ $production }", in { $unit } per day
           *[other] systems in "{ $systems }" and production in "{ $production }", in { $unit } per { $days } days
        }
    }
fleet_column_table = { $period ->
        [finer] a column for each system, in { $unit } per part of a day
        [month] a column for each system, in { $unit } per month
        [year] a column for each system, in { $unit } per year
       *[days] { $days ->
            [1] a column for each system, in { $unit } per day
           *[other] a column for each system, in { $unit } per { $days } days
        }
    }
fleet_list_with_sizes = a list of systems by "{ $systems }", with sizes in "{ $sizes }"
fleet_list_without_sizes = a list of systems by "{ $systems }", with no sizes
fleet_file_each = { $files ->
        [one] { $files } file: one system each, named after its file.
       *[other] { $files } files: one system each, named after its file.
    }
fleet_weather_read = { $file }: weather, for loss-free energy.
fleet_pvwatts_read = { $results ->
        [one] { $results } PVWatts result, with losses taken out.
       *[other] { $results } PVWatts results, with losses taken out.
    }
fleet_more_notes = { $more ->
        [one] And { $more } more note like these.
       *[other] And { $more } more notes like these.
    }

## Refusals. $names is a list of quoted names.

fleet_no_production = There is no production here. Open a list of systems together with their production.
fleet_one_system = There is only one system here. A fleet needs a column named system, a column for each system, or a file for each.
fleet_too_many_systems = The fleet has more than { $most } systems.
fleet_too_many_months = The systems span more than { $most } months between them.
fleet_columns_missing = A long table needs the columns system, a date or month, and energy_kwh.
fleet_row_unnamed = The row names no system.
fleet_value_too_large = "{ $cell }" is too large to be energy.
fleet_list_too_long = The list has more than { $most } systems.
fleet_list_empty = A list of systems needs a header such as system,kw and a row for each system.
fleet_list_unmatched = No row names a system of the fleet, such as "{ $example }".
fleet_weather_without_place = It does not say where it is from. Give a latitude and a longitude.
group_unknown = No column “{ $property }” gives each system one value. Try { $names }.
group_without_columns = No column “{ $property }” gives each system one value. Add it as a column.

## Warnings about the files

fleet_size_varies = The size of "{ $system }" changes between rows. The first was used.
fleet_household_columns = Each column was taken as a system, but some look like one home’s consumption or export.
fleet_date_order_assumed = { $order ->
        [day_first] Dates were taken as day first.
        [month_first] Dates were taken as month first.
       *[year_first] Dates were taken as year first.
    }
fleet_rows_conflict = { $rows ->
        [one] { $rows } row repeated a system and a date with another value. The first value was kept.
       *[other] { $rows } rows repeated a system and a date with another value. The first value was kept.
    }
fleet_weather_unused = { $file } was not used: one weather file is.
fleet_file_left_out = Left out: { $reason }
fleet_units_mixed = “{ $system }” is given in two kinds of unit. The first was used.
fleet_listed_without_production = Listed, but with no production: { $names }.
fleet_systems_without_values = Left out, with no values that can be read: { $names }.
fleet_impossible_days = Some days of { $names } are impossible. They are left out of the rates and yields, but the papers’ model takes them as read.
# $names holds the first few.
fleet_sensors_left_out = { $columns ->
        [one] One column is a sensor and no system, and was left out: { JOIN($names) }.
       *[other] { $columns } columns are sensors and no systems, and were left out, among them { JOIN($names) }.
    }
fleet_files_overlap = Several files give the same days of { $names }. The first was used.
fleet_pvwatts_unmatched = Not used: { $names }. Put a system’s name in the name of its PVWatts file.
fleet_orientation_assumed = Columns tilt and azimuth are missing for { $names }: { $tilt }° and facing the equator were assumed.

## Warnings about the results

groups_not_compared = Groups are not compared: “{ $property }” must have from 2 to { $most } different values.
fleet_yield_implausible = The yield of { $names } is not plausible. Check the sizes, and the unit of energy.
fleet_spread_wide = These systems differ far more than panels age. Faults, repairs or dirt drive much of the change, so the fleet’s rate describes whole systems and says little about their panels.
fleet_rate_from_one_system = Only one system has enough data, so the rate is that system’s alone.
model_not_converged = The { model_name } model did not converge. Do not rely on its figures.
model_takes_part_years = { $years ->
        [one] The papers’ annual model takes { $years } part-year of a system as whole, although seasons are missing. That can bias it, but not the fleet’s rate.
       *[other] The papers’ annual model takes { $years } part-years of a system as whole, although seasons are missing. That can bias it, but not the fleet’s rate.
    }

## Why a system is left out

fleet_system_too_short = Under two years of usable output: not in the fleet’s rate.
fleet_system_without_size = No size: not in the model or the yields.
fleet_system_without_group = No group: not in the model.
fleet_system_without_reference = No reference energy: not in the model.
fleet_system_without_year = No readings that year: not in the model.
fleet_system_too_few_months = Too few months in a row: not in the model.

## Why there is no model

model_too_few_systems = { $model ->
       *[annual] The annual model cannot be fitted: it needs two or more systems with a size and readings in two calendar years.
        [trend] The trend model cannot be fitted: it needs two or more systems with a size and more than 13 months in a row.
        [utilization] The utilization model cannot be fitted: it needs two or more systems with a loss-free reference energy: from a reference_kwh column, a PVWatts result named after each system, or a weather file and each system's size.
        [profile] The profile model cannot be fitted: it needs two or more systems with a size and readings in eight months of one year.
    }
model_too_few_groups = The { model_name } model cannot be fitted: it needs systems from at least two groups, and more systems than groups.
model_too_many_groups = The { model_name } model cannot be fitted: it compares at most { $most } groups.
model_too_few_values = The { model_name } model cannot be fitted: there are too few values.
model_confounded = The { model_name } model cannot be fitted: the data cannot tell its terms apart.
model_no_scatter = The { model_name } model cannot be fitted: the values have no scatter to measure.

## The same reasons, as the Rust errors `Refusal` and `Failure` print them. Only programmers see these, and only in English.

refusal_too_few_systems = it needs two or more systems with { $needs }
refusal_needs_annual = a size and readings in two calendar years
refusal_needs_trend = a size and more than 13 months in a row
refusal_needs_utilization = a loss-free reference energy: from a reference_kwh column, a PVWatts result named after each system, or a weather file and each system's size
refusal_needs_profile = a size and readings in eight months of one year
refusal_too_few_groups = it needs systems from at least two groups, and more systems than groups
refusal_too_many_groups = it compares at most { $most } groups
refusal_too_few_values = there are too few values
refusal_confounded = the data cannot tell its terms apart
refusal_no_scatter = the values have no scatter to measure

## How groups differ. $level and $baseline are two values of the column $property. $direction is the first's, beside the second's.

groups_differ = { $measure ->
       *[rate] { $direction ->
           *[more] Systems with { $property } “{ $level }” lose output { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % a year faster than those with “{ $baseline }” (95 % interval { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } to { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
            [less] Systems with { $property } “{ $level }” lose output { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % a year slower than those with “{ $baseline }” (95 % interval { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } to { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
        }
        [yield] { $direction ->
           *[more] Systems with { $property } “{ $level }” start out yielding { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW a day more than those with “{ $baseline }” (95 % interval { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } to { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
            [less] Systems with { $property } “{ $level }” start out yielding { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW a day less than those with “{ $baseline }” (95 % interval { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } to { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
        }
        [utilization] { $direction ->
           *[more] Systems with { $property } “{ $level }” deliver { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % of loss-free energy more than those with “{ $baseline }” (95 % interval { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } to { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
            [less] Systems with { $property } “{ $level }” deliver { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % of loss-free energy less than those with “{ $baseline }” (95 % interval { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } to { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
        }
    }
# $comparisons is two or more.
groups_may_differ = { $measure ->
       *[rate] { $direction ->
           *[more] No clear difference in ageing between { $property } “{ $level }” and “{ $baseline }”. The first seem to lose output { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % a year faster, but among { $comparisons } comparisons that could be chance.
            [less] No clear difference in ageing between { $property } “{ $level }” and “{ $baseline }”. The first seem to lose output { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % a year slower, but among { $comparisons } comparisons that could be chance.
        }
        [yield] { $direction ->
           *[more] No clear difference in starting yield between { $property } “{ $level }” and “{ $baseline }”. The first seem to start out yielding { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW a day more, but among { $comparisons } comparisons that could be chance.
            [less] No clear difference in starting yield between { $property } “{ $level }” and “{ $baseline }”. The first seem to start out yielding { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW a day less, but among { $comparisons } comparisons that could be chance.
        }
        [utilization] { $direction ->
           *[more] No clear difference in utilization between { $property } “{ $level }” and “{ $baseline }”. The first seem to deliver { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % of loss-free energy more, but among { $comparisons } comparisons that could be chance.
            [less] No clear difference in utilization between { $property } “{ $level }” and “{ $baseline }”. The first seem to deliver { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % of loss-free energy less, but among { $comparisons } comparisons that could be chance.
        }
    }
groups_not_told_apart = { $measure ->
       *[rate] No clear difference in ageing between { $property } “{ $level }” and “{ $baseline }”. That does not show they are alike: the first could lose output anything from { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % a year slower to { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } faster.
        [yield] No clear difference in starting yield between { $property } “{ $level }” and “{ $baseline }”. That does not show they are alike: the first could start out yielding anything from { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW a day less to { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } more.
        [utilization] No clear difference in utilization between { $property } “{ $level }” and “{ $baseline }”. That does not show they are alike: the first could deliver anything from { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % of loss-free energy less to { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } more.
    }
group_too_small = Too few systems with { $property } “{ $level }” have a rate to compare their ageing.
profiles_differ = { $tested ->
        [one] Monthly yield clearly differs by { $property } in { $clear } of { $tested } year: { JOIN($years) }.
       *[other] Monthly yield clearly differs by { $property } in { $clear } of { $tested } years: { JOIN($years) }.
    }
profiles_not_told_apart = No clear difference in monthly yield by { $property } in any year. That does not show they are alike.

### What the engine says of a planned system.


## A scenario and its files

scenario_not_json = A scenario is a JSON object, of at most 1 MB.
# $cause is one of the sentences below it. A $key is written as in the file, such as site.latitude.
scenario_invalid = This is not a valid scenario. { $cause }
scenario_broken = It cannot be read from character { NUMBER($column, useGrouping: "false") } of this line. Look for a missing or extra comma, quote or bracket, a decimal comma or a comment.
scenario_cut_short = It ends before all its brackets and quotes are closed.
scenario_key_twice = The key { $key } is given twice.
scenario_key_unknown = There is no key { $key }. The keys in that place are { JOIN($known) }.
scenario_key_missing = The key { $key } is missing.
scenario_needs_number = { $key } must be a number, without quotes.
scenario_needs_text = { $key } must be text, in quotes.
scenario_needs_list = { $key } must be a list, in square brackets.
# $count is at least 2.
scenario_needs_numbers = { $key } must be a list of { $count } numbers, in square brackets.
scenario_needs_section = { $key } must be a group of keys, in curly brackets.
scenario_needs_choice = { $key } must be one of these, in quotes: { JOIN($choices) }.
scenario_value_unfit = { $key } cannot take this value.
second_scenario = A plan takes one scenario, and { $first } is one too.
second_plan_weather = A plan takes one weather file, and { $first } is one too.
second_load = A plan takes one load file, and { $first } is one too.
scenario_file_not_open = The file { $file } is not open. Open it with the scenario.

## A scenario's values

number_below_least = Enter { $least } or more.
number_outside_range = Enter a number from { $least } to { $most }.
derating_and_losses = Give either a derating factor or itemised losses, not both.
derating_not_percent = Enter a percentage, such as 88.
degradation_range_impossible = The range must hold the rate, and lie from -50 to 100.
load_file_and_appliances = Give either a load file or appliances, not both.
too_many_appliances = List no more than { $most ->
        [one] { $most } appliance
       *[other] { $most } appliances
    }.
site_place_missing = Enter where the system is.
site_sunshine_missing = Give twelve monthly values, or a weather file.

## Weather. $month is one of the calendar's names below, and "it" is a weather file.

month_too_bright = At this latitude { $month } cannot have more than { NUMBER($most, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/m² a day.
typical_year_lacks_month = It has too little sunshine data on the horizontal for { $month }. A whole year is needed.
# $cause is month_too_bright.
typical_year_too_bright = Its sunshine does not fit the place. { $cause }
site_temperature_assumed = The air temperature is not given, so { $celsius } °C is assumed.
site_weather_elsewhere = { $file } is for { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }. Its own place is used.
site_weather_unplaced = { $file } does not say where it is for. Check the latitude and longitude.
site_weather_hours_filled = { $file } lacks { $hours ->
        [one] { $hours } hour
       *[other] { $hours } hours
    }, filled with the month’s mean.
site_sunshine_at_night = { $file } has sunshine at night, so its place or clock is wrong and so is this result.

## A load: the electricity that is used. "It" is a file.

load_empty = The file is empty.
load_not_recognised = It is neither weather nor a load: a load needs a row for every hour.
load_undated_columns = Without dates, give one number in each row, with a decimal point.
load_undated_rows = A load with no dates needs a row for each of the year’s 8,760 hours, not { $rows }.
load_too_coarse = A load needs a row for every hour, or finer.
load_uneven_rows = Its rows cover different lengths of time. Export the load at one interval.
load_column_unclear = It is not clear which column is the load. Name exactly one “Load (kW)” or “Load (kWh)”.
load_is_production = It holds production, not a load or weather. Open it in My system.
load_negative = A load cannot be negative.
load_too_large = That is too large for a load.
load_unit_missing = Name the load’s unit in its header, as in “Load (kW)” or “Load (kWh)”.
# $month is a number, from 1.
load_lacks_month = A load needs a whole year, and month { $month } lacks over half of its hours.
load_is_running_total = Its values only rise, like a meter’s running total. Give each hour’s own use.
load_unit_assumed = { $file } names no unit for { $column }, so kW is assumed.
load_unit_assumed_no_header = { $file } names no unit for the numbers, so kW is assumed.
load_hours_filled = { $file } lacks { $hours ->
        [one] { $hours } hour
       *[other] { $hours } hours
    }, filled with the month’s mean.
load_idle_days = { $file } shows no use at all on { $days ->
        [one] { $days } day
       *[other] { $days } days
    }.
# What a column with no header is called.
load_unnamed_column = the numbers

## A simulation's result

curtailed_by_converter = The converter’s size turns away { NUMBER($percent, maximumFractionDigits: 0) } % of the array’s output.
curtailed_by_converter_and_limit = The converter’s size and the export limit turn away { NUMBER($percent, maximumFractionDigits: 0) } % of the array’s output.
planned_gain = The rate of loss is negative, so output grows every year in this plan. Panels do not improve with age: a measured gain usually comes from weather or cleaning.
planned_rate_uncertain = The rate of loss is very uncertain, so the later years are too. Go by the range.

## Comparisons

# $case is one of the names below, and $cause a sentence.
sweep_case_impossible = The case “{ $case }” cannot be. { $cause }
sweep_takes_no_values = The comparison of mountings takes no values.
sweep_takes_no_second_values = This comparison varies only one thing.
sweep_too_many_cases = That makes { $cases ->
        [one] { $cases } case
       *[other] { $cases } cases
    }. The most is { $most }.
cheapest_size_is_largest = The cheapest size is the largest that was tried, so a larger one may be cheaper still. Check what the roof and the grid connection allow.
stage_simulating_cases = Simulating { $cases ->
        [one] { $cases } case
       *[other] { $cases } cases
    }
# C1, C2 and so on number the cases. $years is the panels' life.
case_derating = C{ $number }: { $percent } %, { $years ->
        [one] { $years } year
       *[other] { $years } years
    }
case_temperature = { NUMBER($celsius, minimumFractionDigits: 1, maximumFractionDigits: 1) } °C
case_albedo = Albedo { $albedo }
case_degradation = { NUMBER($percent, minimumFractionDigits: 2, maximumFractionDigits: 2) } % a year
case_size = { $array_kw } kW array, { $converter_kw } kW converter

## Expected against actual

expected_needs_energy = The record holds a ratio, not energy, so it cannot be compared.
expected_needs_whole_month = The record has no whole month to compare.
expected_nothing = The planned system makes nothing in the recorded months. Check its sizes.
far_from_expected = That is far from what is expected. Check that the plan’s place, array and converter are those of this system before looking for a fault.

## Mountings

mounting_fixed = Fixed
mounting_horizontal_monthly = Horizontal axis, monthly
mounting_horizontal_weekly = Horizontal axis, weekly
mounting_horizontal_daily = Horizontal axis, daily
mounting_horizontal_continuous = Horizontal axis, tracking
mounting_vertical_axis = Vertical axis, tracking
mounting_two_axis = Two axes, tracking

## The calendar

calendar_january = January
calendar_february = February
calendar_march = March
calendar_april = April
calendar_may = May
calendar_june = June
calendar_july = July
calendar_august = August
calendar_september = September
calendar_october = October
calendar_november = November
calendar_december = December

## The example’s appliances

appliance_lights = Lights
appliance_fan = Ceiling fan
appliance_television = Television
appliance_refrigerator = Refrigerator
appliance_charger = Phone charger

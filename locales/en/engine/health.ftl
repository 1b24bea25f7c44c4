### What the engine says of whether anything is wrong now.


## Nothing found

health_all_clear = Up to { $day }, output shows no stop and no sudden fall against the same season of earlier years.
health_all_clear_first_year = Up to { $day }, output shows no stop and no sudden fall. With no earlier year to compare, only a large fall would show.
health_all_clear_output_only = The system was producing up to { $day }. The record is too short to show whether it makes as much as it should.

## No output

health_never_any_output = The record shows no output at all. Either the system is off, or this is not its production.
health_no_output = The system has made nothing since { $since }, for { $days ->
        [one] { $days } day
       *[other] { $days } days
    }. Either it is off, or its monitoring is.
health_no_output_briefly = The record shows no output since { $since }. That may only be late data: look at the inverter.
health_no_output_may_be_snow = The system has made nothing since { $since }, for { $days ->
        [one] { $days } day
       *[other] { $days } days
    }. That may be snow. If the panels are clear, it is a fault.
health_no_output_to_year_end = The system has made nothing since { $since }, for { $days ->
        [one] { $days } day
       *[other] { $days } days
    }. Unless the file was exported on that day, the system or its monitoring is off.
health_record_ended = Something looked wrong when the readings ended on { $last }, over a year before the fleet’s. Nothing is known since.
health_readings_stuck = Since { $since } the readings repeat one value, so they do not show how the system is doing. Check the monitoring.
health_zeros_may_be_padding = The file holds only zeros from { $since }. If it was exported then, those are days still to come. If it was exported later, the system has stopped.

## Falls

health_fall = Output has been about { NUMBER($percent, maximumFractionDigits: 0) } % lower since about { $since }. That is too much, for too long, to be weather.
health_fall_may_be_snow = Output has been about { NUMBER($percent, maximumFractionDigits: 0) } % lower since about { $since }. That may be snow or dull weather. If it stays low on a sunny day with clear panels, it is a fault.
health_fall_may_be_weather = Output has been about { NUMBER($percent, maximumFractionDigits: 0) } % lower since about { $since }. That may still be dull weather. If it stays low on a sunny day, it is a fault.
health_last_reading_low = The last reading, from { $since }, is about { NUMBER($percent, maximumFractionDigits: 0) } % under the usual. If its period was not over when the file was made, that explains it.
health_step_down = Output fell around { $since }, and is still { NUMBER($percent, maximumFractionDigits: 0) } % lower. Unless panels were removed, part of the system has failed or is covered.
health_step_down_unclear = Output fell around { $since }, and is still { NUMBER($percent, maximumFractionDigits: 0) } % lower. That may be a failed panel, dirt, or a change to the system or its meter.

## The chart

health_chart_about = Each dot is a reading. Compare those from { $since } on with the dashed line.
health_chart_title = Output before and since
health_series_before = Before
health_series_now = Usual since the fall
health_series_since = Since
health_series_usual = Usual for the season
health_series_within_reach = What it could make
health_unit_kwh_a_day = kWh a day
health_unit_percent = %
health_unit_yield_a_day = kWh/kWp a day

## Parts: panels, strings or inverters. $name is what the file calls one.

part_aged = { $name } loses { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % a year more than the others, and has fallen { NUMBER($percent, maximumFractionDigits: 0) } % behind them since { $since }. They share its weather, so this is evidence for a warranty claim.
part_ageing_fast = { $name } loses { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % a year more than the others, and has fallen { NUMBER($percent, maximumFractionDigits: 0) } % behind them since { $since }.
part_always_a_third_low = { $name } makes { NUMBER($percent, maximumFractionDigits: 0) } % less than the other panels, in sun and cloud alike. A third lost suggests a failed bypass diode.
part_always_low = { $name } makes { NUMBER($percent, maximumFractionDigits: 0) } % less than the other panels, in sun and cloud alike. Unless it is a smaller panel, it is faulty.
part_chart_about = Its output in percent of what the others suggest for it. They share its weather, so that cancels.
part_chart_title = { $name } against the others
part_dead = { $name } has made nothing since { $since }, while the rest kept producing.
part_lost_a_third = { $name } has made { NUMBER($percent, maximumFractionDigits: 0) } % less since { $since }, measured against the others. A third lost suggests a failed bypass diode.
part_low_in_one_season = { $name } matches the others in its best season, but makes { NUMBER($percent, maximumFractionDigits: 0) } % less in its worst. It is shaded then, or faces another way.
part_may_be_weak = { $name } has made { NUMBER($percent, maximumFractionDigits: 0) } % less since { $since }, measured against the others. That may be dirt, snow or a fault.
part_never_any_output = { $name } shows no output at all. It is either unused or has never worked.
part_off = { $name } has made nothing since { $since }, while the rest kept producing. If it is not covered, it has failed.
part_replaced = { $name } ended on { $since }, and { $other } seems to have replaced it.
part_series_others = The others
part_shade_growing = { $name } has lost { NUMBER($percent, maximumFractionDigits: 0) } % against the others in one season, and little in the rest of the year. That suggests growing shade.
part_smaller = { $name } has always made about { NUMBER($percent, maximumFractionDigits: 0) } % less than the others. It may be smaller, or face another way.
part_unread = { $name } has no readings since { $since }, while the rest have. Either it has failed, or its data is missing from the files.
part_unread_lately = { $name } has no readings since { $since }. Its data may only be late.
part_weak = { $name } has made { NUMBER($percent, maximumFractionDigits: 0) } % less since { $since }, measured against the others. They share its weather, so this is a fault or new shade.
parts_at_fault = { $count ->
        [one] { $count } part of the system is dead or weak: { JOIN($names) }.
       *[other] { $count } parts of the system are dead or weak, among them { JOIN($names, last: " and ") }.
    }
parts_to_watch = { $count ->
        [one] { $count } part of the system lags behind the rest: { JOIN($names) }.
       *[other] { $count } parts of the system lag behind the rest, among them { JOIN($names, last: " and ") }.
    }

## Outages and snow

outage_chart_title = Energy lost to outages
outage_found = The system was off or partly off for { NUMBER($days, maximumFractionDigits: 0) ->
        [one] about { NUMBER($days, maximumFractionDigits: 0) } day
       *[other] about { NUMBER($days, maximumFractionDigits: 0) } days
    } a year, which took { NUMBER($percent, maximumFractionDigits: 1) } % of its energy.
outage_mostly_once = The system was off or partly off for { $days ->
        [one] { $days } day
       *[other] { $days } days
    } in all, mostly in the year around { $around }. That took { NUMBER($percent, maximumFractionDigits: 1) } % of the whole record’s energy.
outage_longest = The longest outage began on { $first } and lasted { $days ->
        [one] { $days } day
       *[other] { $days } days
    }.
outage_may_be_logger = Zeros can also mean that only the monitoring was off. Days with no reading, and days that it caught up with later, are not counted.
outage_set_alert = An alert from the inverter's app would show the next outage within a day.
snow_by_weather = These are frosty days on which the system made far less than the sunshine allowed.
snow_chart_title = Energy lost to snow
snow_found = Snow seems to cover the panels for { NUMBER($days, maximumFractionDigits: 0) ->
        [one] about { NUMBER($days, maximumFractionDigits: 0) } day
       *[other] about { NUMBER($days, maximumFractionDigits: 0) } days
    } a year, which takes { NUMBER($percent, maximumFractionDigits: 1) } % of their energy.
snow_leave_it = Snow does not age the panels, and clearing a roof is rarely worth the risk.
snow_without_weather = These are winter spells with next to no output. A short cover looks like cloud, so the true loss may be larger. Daily weather would tell them apart.
spells_chart_about = Each bar is what the system would usually have made on the lost days of that year.
spells_series_lost = Lost
spells_unit_kwh = kWh
spells_unit_yield = kWh/kWp

## Fleets

fleet_systems_at_fault = { $count ->
        [one] { $count } system has a fault: { $names }.
       *[other] { $count } systems have a fault: { $names }.
    }

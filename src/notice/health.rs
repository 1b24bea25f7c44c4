//! What the engine says of whether anything is wrong now.

use super::declare::declare;

declare! {
    note health_all_clear(day: Date);
    note health_all_clear_first_year(day: Date);
    note health_all_clear_output_only(day: Date);

    act health_never_any_output();
    act health_no_output(since: Date, days: Count);
    act health_no_output_to_year_end(since: Date, days: Count);
    caution health_no_output_briefly(since: Date);
    caution health_no_output_may_be_snow(since: Date, days: Count);
    caution health_zeros_may_be_padding(since: Date);
    caution health_readings_stuck(since: Date);
    caution health_record_ended(last: Date);

    act health_fall(since: Date, percent: Number);
    caution health_fall_may_be_snow(since: Date, percent: Number);
    caution health_fall_may_be_weather(since: Date, percent: Number);
    caution health_last_reading_low(since: Date, percent: Number);
    act health_step_down(since: Date, percent: Number);
    caution health_step_down_unclear(since: Date, percent: Number);

    phrase health_chart_title();
    phrase health_chart_about(since: Date);
    phrase health_series_before();
    phrase health_series_since();
    phrase health_series_usual();
    phrase health_series_within_reach();
    phrase health_series_now();
    phrase health_unit_kwh_a_day();
    phrase health_unit_yield_a_day();
    phrase health_unit_percent();

    note part_never_any_output(name: Text);
    note part_replaced(name: Text, since: Date, other: Text);
    note part_smaller(name: Text, percent: Number);
    act part_dead(name: Text, since: Date);
    caution part_off(name: Text, since: Date);
    act part_unread(name: Text, since: Date);
    caution part_unread_lately(name: Text, since: Date);
    act part_weak(name: Text, since: Date, percent: Number);
    act part_lost_a_third(name: Text, since: Date, percent: Number);
    caution part_may_be_weak(name: Text, since: Date, percent: Number);
    act part_always_low(name: Text, percent: Number);
    act part_always_a_third_low(name: Text, percent: Number);
    caution part_low_in_one_season(name: Text, percent: Number);
    caution part_shade_growing(name: Text, percent: Number);
    act part_aged(name: Text, rate: Number, percent: Number, since: Date);
    caution part_ageing_fast(name: Text, rate: Number, percent: Number, since: Date);
    act parts_at_fault(count: Count, names: List);
    caution parts_to_watch(count: Count, names: List);
    phrase part_chart_title(name: Text);
    phrase part_chart_about();
    phrase part_series_others();

    note outage_found(days: Number, percent: Number);
    note outage_mostly_once(days: Count, around: Date, percent: Number);
    note outage_longest(first: Date, days: Count);
    note outage_may_be_logger();
    note outage_set_alert();
    phrase outage_chart_title();
    note snow_found(days: Number, percent: Number);
    note snow_by_weather();
    note snow_without_weather();
    note snow_leave_it();
    phrase snow_chart_title();
    phrase spells_chart_about();
    phrase spells_series_lost();
    phrase spells_unit_kwh();
    phrase spells_unit_yield();

    act fleet_systems_at_fault(count: Count, names: Phrase);
}

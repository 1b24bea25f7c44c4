//! What the engine says of a planned system.

use super::declare::declare;

declare! {
    act scenario_not_json();
    act scenario_invalid(cause: Phrase);
    phrase scenario_broken(column: Count);
    phrase scenario_cut_short();
    phrase scenario_key_twice(key: Text);
    phrase scenario_key_unknown(key: Text, known: List);
    phrase scenario_key_missing(key: Text);
    phrase scenario_needs_number(key: Text);
    phrase scenario_needs_text(key: Text);
    phrase scenario_needs_list(key: Text);
    phrase scenario_needs_numbers(key: Text, count: Count);
    phrase scenario_needs_section(key: Text);
    phrase scenario_needs_choice(key: Text, choices: List);
    phrase scenario_value_unfit(key: Text);
    act second_scenario(first: Text);
    act second_plan_weather(first: Text);
    act second_load(first: Text);
    act scenario_file_not_open(file: Text);

    act number_below_least(least: Number);
    act number_outside_range(least: Number, most: Number);
    act derating_and_losses();
    act derating_not_percent();
    act degradation_range_impossible();
    act load_file_and_appliances();
    act too_many_appliances(most: Count);
    act site_place_missing();
    act site_sunshine_missing();

    act month_too_bright(month: Phrase, most: Number);
    act typical_year_lacks_month(month: Phrase);
    act typical_year_too_bright(cause: Phrase);
    caution site_temperature_assumed(celsius: Number);
    caution site_weather_elsewhere(file: Text, latitude: Number, parallel: Text, longitude: Number, meridian: Text);
    caution site_weather_unplaced(file: Text);
    caution site_weather_hours_filled(file: Text, hours: Count);
    caution site_sunshine_at_night(file: Text);

    act load_empty();
    act load_not_recognised();
    act load_undated_columns();
    act load_undated_rows(rows: Count);
    act load_too_coarse();
    act load_uneven_rows();
    act load_column_unclear();
    act load_is_production();
    act load_negative();
    act load_too_large();
    act load_unit_missing();
    act load_lacks_month(month: Count);
    act load_is_running_total();
    caution load_unit_assumed(file: Text, column: Text);
    caution load_unit_assumed_no_header(file: Text);
    caution load_hours_filled(file: Text, hours: Count);
    caution load_idle_days(file: Text, days: Count);
    phrase load_unnamed_column();

    caution curtailed_by_converter(percent: Number);
    caution curtailed_by_converter_and_limit(percent: Number);
    caution planned_gain();
    caution planned_rate_uncertain();

    act sweep_case_impossible(case: Phrase, cause: Phrase);
    act sweep_takes_no_values();
    act sweep_takes_no_second_values();
    act sweep_too_many_cases(cases: Count, most: Count);
    caution cheapest_size_is_largest();
    phrase stage_simulating_cases(cases: Count);
    phrase case_derating(number: Count, percent: Number, years: Number);
    phrase case_temperature(celsius: Number);
    phrase case_albedo(albedo: Number);
    phrase case_degradation(percent: Number);
    phrase case_size(array_kw: Number, converter_kw: Number);

    act expected_needs_energy();
    act expected_needs_whole_month();
    act expected_nothing();
    caution far_from_expected();

    phrase mounting_fixed();
    phrase mounting_horizontal_monthly();
    phrase mounting_horizontal_weekly();
    phrase mounting_horizontal_daily();
    phrase mounting_horizontal_continuous();
    phrase mounting_vertical_axis();
    phrase mounting_two_axis();

    phrase calendar_january();
    phrase calendar_february();
    phrase calendar_march();
    phrase calendar_april();
    phrase calendar_may();
    phrase calendar_june();
    phrase calendar_july();
    phrase calendar_august();
    phrase calendar_september();
    phrase calendar_october();
    phrase calendar_november();
    phrase calendar_december();
}

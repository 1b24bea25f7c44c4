//! What the engine says of one system's ageing.

use super::declare::declare;

/// How the code of every reason for giving no rate starts.
pub(crate) const NO_RATE: &str = "no_rate_";

declare! {
    act too_many_step_edits(most: Count);
    act ranges_invalid(most: Count);
    act installed_after_record(day: Date, last: Date);
    act unknown_sample(id: Text);
    phrase stage_measuring_trend();

    caution no_rate_no_output();
    caution no_rate_too_short();
    caution no_rate_constant();
    caution no_rate_constant_output();
    caution no_rate_too_sparse();
    caution no_rate_left_out_by_owner();
    caution no_rate_left_out_by_rules();
    caution no_rate_too_few_readings();

    caution weather_unused_typical_year();
    caution weather_unused_no_sunshine();
    caution weather_unused_short_overlap();
    caution weather_unused_gaps();
    caution weather_unused_too_few_readings();
    caution weather_unused_too_coarse();
    caution weather_unused_no_narrower();
    caution weather_far_from_system(latitude: Number, parallel: Text, longitude: Number, meridian: Text);
    caution weather_jump(day: Date, percent: Number);
    caution weather_disagrees();
    caution weather_disagrees_interval_wider();

    caution rate_corrected_for_clipping(percent: Number);
    caution step_unclear(day: Date);
    act recent_fall(day: Date);
    caution added_step_near_end(day: Date);
    caution added_step_near_another(day: Date, other: Date);
    caution step_removed_by_owner();
    caution days_edited_by_owner();
    caution loss_unusually_fast();
    caution many_days_left_out(percent: Number);
    caution rate_changed();

    phrase method_envelope();
    phrase method_envelope_weather();
    phrase method_seasonal();
    phrase method_seasonal_weather();
    phrase method_csd();
    phrase method_csd_multiplicative();
    phrase method_stl();
    phrase method_holt_winters();
    phrase method_lls();
    phrase method_year_on_year();
    phrase method_per_sunshine();

    phrase sample_healthy();
    phrase sample_healthy_description();
    phrase sample_fading();
    phrase sample_fading_description();
    phrase sample_monthly();
    phrase sample_monthly_description();
    phrase sample_steps();
    phrase sample_steps_description();
    phrase sample_weather();
    phrase sample_weather_description();
    phrase sample_malvoni();
    phrase sample_malvoni_description();
}

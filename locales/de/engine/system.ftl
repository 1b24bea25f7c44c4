ranges_invalid =
    Geben Sie höchstens { $most ->
        [one] { $most } Zeitraum an. Er darf nicht
       *[other] { $most } Zeiträume an. Keiner darf
    } vor seinem Beginn enden.
stage_measuring_trend = Der Trend wird gemessen
too_many_step_edits =
    Höchstens { $most ->
        [one] { $most } Sprung kann
       *[other] { $most } Sprünge können
    } hinzugefügt oder entfernt werden.
installed_after_record = Das Installationsdatum ({ $day }) liegt nach dem letzten Messwert vom { $last }.
unknown_sample = Es gibt kein Beispiel namens „{ $id }“.
no_rate_constant = Keine Rate möglich: Alle Messwerte sind gleich, was bei keiner echten Anlage vorkommt.
no_rate_constant_output = Keine Rate möglich: Alle nutzbaren Messwerte sind gleich, was bei keiner echten Anlage vorkommt.
no_rate_left_out_by_owner = Keine Rate möglich: Dafür sind Daten aus mindestens zwei Jahren nötig, und ohne die von Hand ausgelassenen Tage bleibt zu wenig.
no_rate_left_out_by_rules = Keine Rate möglich: Dafür sind Daten aus mindestens zwei Jahren nötig, und zu viele dieser Messwerte sind unzuverlässig. Siehe die ausgelassenen Tage.
no_rate_no_output = Keine Rate möglich: Die Messreihe zeigt überhaupt keinen Ertrag.
no_rate_too_few_readings = Keine Rate möglich: Es gibt zu wenige Messwerte, um Alterung von Jahreszeiten und etwaigen Sprüngen zu unterscheiden.
no_rate_too_short = Noch keine Rate möglich: Dafür sind Daten aus mindestens zwei Jahren nötig.
no_rate_too_sparse = Noch keine Rate möglich: Dafür sind Daten aus mindestens zwei Jahren nötig, mit Ertrag in den meisten Monaten.
weather_disagrees = Die klaren Tage und die Wetterdatei ergeben verschiedene Raten. Möglicherweise ist ein Einstrahlungssensor gedriftet.
weather_disagrees_interval_wider = Die klaren Tage und die Wetterdatei ergeben verschiedene Raten, daher ist das Intervall breiter. Möglicherweise ist ein Einstrahlungssensor gedriftet.
weather_jump = Der Ertrag je Einheit Einstrahlung springt um den { $day } um etwa { NUMBER($percent, maximumFractionDigits: 0) } %. Möglicherweise wechselt die Wetterdatei dort ihre Quelle oder ihren Sensor. Der Sprung zählt nicht als Alterung.
weather_far_from_system = Die Wetterdatei gilt für { NUMBER($latitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { parallel_sign }, { NUMBER($longitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { meridian_sign }, weit entfernt vom angegebenen Standort.
weather_unused_gaps = Die Rate nutzt die Einstrahlung der Wetterdatei nicht: Zu viele Tage fehlen darin.
weather_unused_no_narrower = Die Rate nutzt die Einstrahlung der Wetterdatei nicht: Ohne sie ist das Intervall schmaler.
weather_unused_no_sunshine = Die Wetterdatei enthält keine Einstrahlung und kann daher Alterung nicht von trüben Jahren unterscheiden.
weather_unused_short_overlap = Die Rate nutzt die Wetterdatei nicht: Diese deckt weniger als zwei Jahre der Messreihe ab.
weather_unused_too_coarse = Die Rate nutzt die Einstrahlung der Wetterdatei nicht: Es sind Monatswerte, und Ihre klaren Tage ergeben ohne sie ein schmaleres Intervall. Tägliche Wetterdaten würden helfen.
weather_unused_too_few_readings = Die Rate nutzt die Einstrahlung der Wetterdatei nicht: Zu wenige nutzbare Messwerte lassen sich damit vergleichen.
weather_unused_typical_year = Die Wetterdatei enthält ein typisches Jahr, nicht Ihre tatsächlichen Tage. Die Rate nutzt sie daher nicht.
added_step_near_another = Der für den { $day } hinzugefügte Sprung wird nicht verwendet: Er liegt höchstens einen Monat neben dem für den { $other } hinzugefügten.
added_step_near_end = Der für den { $day } hinzugefügte Sprung wird nicht verwendet: Er braucht davor und danach je einen Monat mit Ertrag.
days_edited_by_owner = Einige Tage wurden von Hand ausgelassen oder wieder aufgenommen. Das kann die Rate ändern.
loss_unusually_fast = Module altern selten so schnell. Suchen Sie zuerst nach zunehmender Verschattung, Schmutz oder nacheinander ausgefallenen Modulen.
many_days_left_out = { NUMBER($percent, maximumFractionDigits: 0) } % der Tage wurden ausgelassen.
rate_changed = Die Rate hat sich während der Messreihe geändert, das Hauptergebnis ist daher ein Durchschnitt. Siehe die Rate im Zeitverlauf.
rate_corrected_for_clipping = Der Wechselrichter erreicht seine Grenze, und zwar in Stunden, auf die { NUMBER($percent, maximumFractionDigits: 0) } % des Ertrags eines klaren Tages entfallen. Das verdeckt Alterung, daher ist die Rate entsprechend nach oben korrigiert.
recent_fall = Ungefähr seit dem { $day } liegt der Ertrag weit unter seinem Trend. Das ist zu neu, um als Sprung zu gelten, und keine Alterung: Prüfen Sie die Anlage auf eine Störung oder Schnee.
step_removed_by_owner = Ein Sprung wurde von Hand entfernt. War er echt, zählt er jetzt als Alterung.
step_unclear = Es ist unklar, ob sich der Ertrag um den { $day } plötzlich geändert hat. Die Rate und ihr Intervall berücksichtigen daher beides. Wenn Sie es wissen, fügen Sie den Sprung hinzu oder entfernen Sie ihn.
method_csd = Klassische Zerlegung
method_csd_multiplicative = Klassisch, multiplikativ
method_envelope = Hüllkurve klarer Tage
method_envelope_weather = Hüllkurve klarer Tage, kombiniert mit Einstrahlung
method_holt_winters = Holt-Winters
method_lls = Kleinste Quadrate
method_per_sunshine = Ertrag je Einstrahlung
method_seasonal = Saisonmodell
method_seasonal_weather = Saisonmodell, einstrahlungsbereinigt
method_stl = STL
method_year_on_year = Vorjahresvergleich
sample_healthy = Ein intaktes Dach
sample_healthy_description = Zehn Jahre Tageserträge, 0,5 % Verlust pro Jahr.
sample_fading = Ein nachlassendes Dach
sample_fading_description = Sieben Jahre Tageserträge, 2 % Verlust pro Jahr.
sample_monthly = Monatssummen
sample_monthly_description = Sechs Jahre Monatssummen, 0,8 % Verlust pro Jahr.
sample_steps = Ein Dach mit Vorgeschichte
sample_steps_description = Acht Jahre mit Schnee, Ausfällen, einer Erweiterung und einem ausgefallenen String, 0,7 % Verlust pro Jahr.
sample_weather = Mit Wetterdatei
sample_weather_description = Fünf Jahre Tageserträge und Einstrahlung, 1,2 % Verlust pro Jahr.
sample_malvoni = Eine 1-MW-Anlage in Indien
sample_malvoni_description = Vier Jahre Performance Ratio, aus Tabelle 7 von Malvoni et al. 2020, Solar Energy.

scenario_not_json = Ein Szenario ist ein JSON-Objekt von höchstens 1 MB.
scenario_invalid = Das ist kein gültiges Szenario. { $cause }
scenario_broken = Es ist ab Zeichen { NUMBER($column, useGrouping: "false") } dieser Zeile nicht lesbar. Suchen Sie nach fehlenden oder überzähligen Kommas, Anführungszeichen oder Klammern, einem Dezimalkomma oder einem Kommentar.
scenario_cut_short = Es endet, bevor alle Klammern und Anführungszeichen geschlossen sind.
scenario_key_twice = Der Schlüssel { $key } kommt zweimal vor.
scenario_key_unknown = Es gibt keinen Schlüssel { $key }. An dieser Stelle gibt es die Schlüssel { JOIN($known) }.
scenario_key_missing = Der Schlüssel { $key } fehlt.
scenario_needs_number = { $key } muss eine Zahl ohne Anführungszeichen sein.
scenario_needs_text = { $key } muss Text in Anführungszeichen sein.
scenario_needs_list = { $key } muss eine Liste in eckigen Klammern sein.
scenario_needs_numbers = { $key } muss eine Liste von { $count } Zahlen in eckigen Klammern sein.
scenario_needs_section = { $key } muss eine Gruppe von Schlüsseln in geschweiften Klammern sein.
scenario_needs_choice = { $key } muss einer dieser Werte sein, in Anführungszeichen: { JOIN($choices) }.
scenario_value_unfit = { $key } kann diesen Wert nicht annehmen.
second_scenario = Ein Plan kann nur ein Szenario haben, und { $first } ist ebenfalls eines.
second_plan_weather = Ein Plan kann nur eine Wetterdatei haben, und { $first } ist ebenfalls eine.
second_load = Ein Plan kann nur eine Lastgangdatei haben, und { $first } ist ebenfalls eine.
scenario_file_not_open = Die Datei { $file } ist nicht geöffnet. Öffnen Sie sie zusammen mit dem Szenario.
number_below_least = Geben Sie mindestens { $least } ein.
number_outside_range = Geben Sie eine Zahl von { $least } bis { $most } ein.
derating_and_losses = Geben Sie entweder einen Minderungsfaktor oder einzelne Verluste an, nicht beides.
derating_not_percent = Geben Sie einen Prozentwert ein, etwa 88.
degradation_range_impossible = Die Spanne muss die Rate enthalten und zwischen -50 und 100 liegen.
load_file_and_appliances = Geben Sie entweder eine Lastgangdatei oder Geräte an, nicht beides.
too_many_appliances =
    Führen Sie höchstens { $most ->
        [one] { $most } Gerät
       *[other] { $most } Geräte
    } auf.
site_place_missing = Geben Sie den Standort der Anlage ein.
site_sunshine_missing = Geben Sie zwölf Monatswerte oder eine Wetterdatei an.
month_too_bright = Auf diesem Breitengrad sind im { $month } nicht mehr als { NUMBER($most, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/m² pro Tag möglich.
typical_year_lacks_month = Die Datei hat für { $month } zu wenige Daten zur Einstrahlung auf die Horizontale. Nötig ist ein ganzes Jahr.
typical_year_too_bright = Die Einstrahlung in der Datei passt nicht zum Standort. { $cause }
site_temperature_assumed = Die Lufttemperatur ist nicht angegeben, daher werden { $celsius } °C angenommen.
site_weather_elsewhere = { $file } gilt für { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }. Dieser Ort wird verwendet.
site_weather_unplaced = { $file } nennt keinen Ort. Prüfen Sie Breiten- und Längengrad.
site_weather_hours_filled =
    In { $file } { $hours ->
        [one] fehlt { $hours } Stunde
       *[other] fehlen { $hours } Stunden
    }, ergänzt durch das Monatsmittel.
site_sunshine_at_night = { $file } enthält Einstrahlung bei Nacht. Ort oder Uhrzeit sind also falsch, und damit auch dieses Ergebnis.
load_empty = Die Datei ist leer.
load_not_recognised = Das sind weder Wetterdaten noch ein Lastgang: Ein Lastgang braucht eine Zeile für jede Stunde.
load_undated_columns = Geben Sie ohne Datum eine Zahl je Zeile an, mit Dezimalpunkt.
load_undated_rows = Ein Lastgang ohne Datum braucht eine Zeile für jede der 8.760 Stunden des Jahres, nicht { $rows }.
load_too_coarse = Ein Lastgang braucht stündliche oder feinere Zeilen.
load_uneven_rows = Die Zeilen decken verschieden lange Zeiten ab. Exportieren Sie den Lastgang mit einheitlichem Intervall.
load_column_unclear = Es ist unklar, welche Spalte den Verbrauch enthält. Nennen Sie genau eine „Load (kW)“ oder „Load (kWh)“.
load_is_production = Die Datei enthält Erzeugung, keinen Lastgang und kein Wetter. Öffnen Sie sie unter „Meine Anlage“.
load_negative = Ein Verbrauch kann nicht negativ sein.
load_too_large = Das ist zu groß für einen Verbrauch.
load_unit_missing = Nennen Sie die Einheit des Verbrauchs in der Kopfzeile, etwa „Load (kW)“ oder „Load (kWh)“.
load_lacks_month = Ein Lastgang braucht ein ganzes Jahr, doch im Monat { $month } fehlt über die Hälfte der Stunden.
load_is_running_total = Die Werte steigen nur, wie ein Zählerstand. Geben Sie den Verbrauch jeder einzelnen Stunde an.
load_unit_assumed = { $file } nennt keine Einheit für { $column }, daher wird kW angenommen.
load_unit_assumed_no_header = { $file } nennt keine Einheit für die Zahlen, daher wird kW angenommen.
load_hours_filled =
    In { $file } { $hours ->
        [one] fehlt { $hours } Stunde
       *[other] fehlen { $hours } Stunden
    }, ergänzt durch das Monatsmittel.
load_idle_days =
    { $file } zeigt an { $days ->
        [one] { $days } Tag
       *[other] { $days } Tagen
    } überhaupt keinen Verbrauch.
load_unnamed_column = die Zahlen
curtailed_by_converter = Durch die Größe des Wechselrichters werden { NUMBER($percent, maximumFractionDigits: 0) } % des Modulertrags abgeregelt.
curtailed_by_converter_and_limit = Durch die Größe des Wechselrichters und die Einspeisebegrenzung werden { NUMBER($percent, maximumFractionDigits: 0) } % des Modulertrags abgeregelt.
planned_gain = Die Verlustrate ist negativ, daher steigt der Ertrag in diesem Plan jedes Jahr. Module werden mit dem Alter nicht besser: Ein gemessener Zuwachs kommt meist vom Wetter oder von einer Reinigung.
planned_rate_uncertain = Die Verlustrate ist sehr unsicher, und damit auch die späteren Jahre. Halten Sie sich an die Spanne.
sweep_case_impossible = Der Fall „{ $case }“ ist nicht möglich. { $cause }
sweep_takes_no_values = Der Vergleich der Montagearten nimmt keine Werte an.
sweep_takes_no_second_values = Dieser Vergleich ändert nur eine Größe.
sweep_too_many_cases =
    Das ergibt { $cases ->
        [one] { $cases } Fall
       *[other] { $cases } Fälle
    }. Möglich sind höchstens { $most }.
cheapest_size_is_largest = Die günstigste Größe ist die größte geprüfte. Eine größere Anlage könnte also noch günstiger sein. Prüfen Sie, was Dach und Netzanschluss erlauben.
stage_simulating_cases =
    { $cases ->
        [one] { $cases } Fall wird simuliert
       *[other] { $cases } Fälle werden simuliert
    }
case_derating =
    C{ $number }: { $percent } %, { $years ->
        [one] { $years } Jahr
       *[other] { $years } Jahre
    }
case_temperature = { NUMBER($celsius, minimumFractionDigits: 1, maximumFractionDigits: 1) } °C
case_albedo = Albedo { $albedo }
case_degradation = { NUMBER($percent, minimumFractionDigits: 2, maximumFractionDigits: 2) } % pro Jahr
case_size = { $array_kw } kW Module, { $converter_kw } kW Wechselrichter
expected_needs_energy = Die Messreihe enthält einen Verhältniswert, keine Energie, und lässt sich daher nicht vergleichen.
expected_needs_whole_month = Die Messreihe hat keinen ganzen Monat zum Vergleichen.
expected_nothing = Die geplante Anlage erzeugt in den erfassten Monaten nichts. Prüfen Sie ihre Größenangaben.
far_from_expected = Das weicht stark von der Erwartung ab. Prüfen Sie, ob Standort, Modulfeld und Wechselrichter im Plan dieser Anlage entsprechen, bevor Sie eine Störung suchen.
mounting_fixed = Fest
mounting_horizontal_monthly = Horizontale Achse, monatlich
mounting_horizontal_weekly = Horizontale Achse, wöchentlich
mounting_horizontal_daily = Horizontale Achse, täglich
mounting_horizontal_continuous = Horizontale Achse, nachgeführt
mounting_vertical_axis = Vertikale Achse, nachgeführt
mounting_two_axis = Zweiachsig nachgeführt
calendar_january = Januar
calendar_february = Februar
calendar_march = März
calendar_april = April
calendar_may = Mai
calendar_june = Juni
calendar_july = Juli
calendar_august = August
calendar_september = September
calendar_october = Oktober
calendar_november = November
calendar_december = Dezember
appliance_lights = Beleuchtung
appliance_fan = Deckenventilator
appliance_television = Fernseher
appliance_refrigerator = Kühlschrank
appliance_charger = Handyladegerät

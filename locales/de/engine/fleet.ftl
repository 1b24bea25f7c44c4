fleet_measuring = Jede Anlage wird ausgewertet
model_name = { $model ->
       *[annual] Jahresertrag
        [trend] Geglättete Monate
        [utilization] Ausnutzung
        [profile] Jahresverlauf
    }
fleet_fitting = Das Modell „{ model_name }“ wird angepasst
fleet_reporting = Der Bericht wird erstellt
fleet_names = „{ JOIN($names, with: "“, „") }“
fleet_names_and_more = „{ JOIN($names, with: "“, „") }“ und { $more } weitere
fleet_all_systems = Alle Anlagen
fleet_unit_yield = kWh/kW pro Tag
fleet_unit_utilization = des verlustfreien Ertrags
variance_of_systems = Anlage { $term }
variance_of_years = Jahr
variance_residual = Residuum
test_of_random_effects = zufällige Effekte
test_of_random_slopes = zufällige Steigungen
test_of_systems = Anlage
fleet_read_as = { $file }: { $description }.
fleet_long_table =
    Anlagen in „{ $systems }“ und Erzeugung in „{ $production }“, in { $unit } { $period ->
        [finer] je Tagesabschnitt
        [month] pro Monat
        [year] pro Jahr
       *[days]
            { $days ->
                [1] pro Tag
               *[other] je { $days } Tage
            }
    }
fleet_column_table =
    eine Spalte je Anlage, in { $unit } { $period ->
        [finer] je Tagesabschnitt
        [month] pro Monat
        [year] pro Jahr
       *[days]
            { $days ->
                [1] pro Tag
               *[other] je { $days } Tage
            }
    }
fleet_list_with_sizes = eine Anlagenliste nach „{ $systems }“, mit Größen in „{ $sizes }“
fleet_list_without_sizes = eine Anlagenliste nach „{ $systems }“, ohne Größen
fleet_file_each =
    { $files ->
        [one] { $files } Datei: eine Anlage
       *[other] { $files } Dateien: je eine Anlage
    }, benannt nach ihrer Datei.
fleet_weather_read = { $file }: Wetter, für den verlustfreien Ertrag.
fleet_pvwatts_read =
    { $results ->
        [one] { $results } PVWatts-Ergebnis
       *[other] { $results } PVWatts-Ergebnisse
    }, Verluste herausgerechnet.
fleet_more_notes =
    Und { $more ->
        [one] { $more } weiterer Hinweis
       *[other] { $more } weitere Hinweise
    } dieser Art.
fleet_no_production = Hier gibt es keine Ertragsdaten. Öffnen Sie eine Anlagenliste zusammen mit den Ertragsdaten.
fleet_one_system = Hier gibt es nur eine Anlage. Ein Portfolio braucht eine Spalte namens system, eine Spalte je Anlage oder eine Datei je Anlage.
fleet_too_many_systems = Das Portfolio hat mehr als { $most } Anlagen.
fleet_too_many_months = Die Anlagen umfassen zusammen mehr als { $most } Monate.
fleet_columns_missing = Eine lange Tabelle braucht die Spalten system, ein Datum oder einen Monat und energy_kwh.
fleet_row_unnamed = Die Zeile nennt keine Anlage.
fleet_value_too_large = „{ $cell }“ ist zu groß für einen Energiewert.
fleet_list_too_long = Die Liste hat mehr als { $most } Anlagen.
fleet_list_empty = Eine Anlagenliste braucht eine Kopfzeile wie system,kw und eine Zeile je Anlage.
fleet_list_unmatched = Keine Zeile nennt eine Anlage des Portfolios, etwa „{ $example }“.
fleet_weather_without_place = Die Datei nennt keinen Ort. Geben Sie Breiten- und Längengrad an.
group_unknown = Es gibt keine Spalte „{ $property }“, die jeder Anlage genau einen Wert zuordnet. Versuchen Sie { $names }.
group_without_columns = Es gibt keine Spalte „{ $property }“, die jeder Anlage genau einen Wert zuordnet. Fügen Sie eine solche Spalte hinzu.
fleet_size_varies = Die Größe von „{ $system }“ wechselt zwischen den Zeilen. Die erste wurde verwendet.
fleet_household_columns = Jede Spalte wurde als Anlage gelesen, doch einige sehen aus wie Verbrauch oder Einspeisung eines Haushalts.
fleet_date_order_assumed =
    Datumsangaben wurden mit dem { $order ->
        [day_first] Tag
        [month_first] Monat
       *[year_first] Jahr
    } zuerst gelesen.
fleet_rows_conflict =
    { $rows ->
        [one] { $rows } Zeile wiederholte
       *[other] { $rows } Zeilen wiederholten
    } Anlage und Datum mit einem anderen Wert. Der erste Wert wurde behalten.
fleet_weather_unused = { $file } wurde nicht verwendet: Es zählt nur eine Wetterdatei.
fleet_file_left_out = Ausgelassen: { $reason }
fleet_units_mixed = „{ $system }“ ist in zwei Arten von Einheiten angegeben. Die erste wurde verwendet.
fleet_listed_without_production = Aufgeführt, aber ohne Ertragsdaten: { $names }.
fleet_systems_without_values = Ausgelassen, da ohne lesbare Werte: { $names }.
fleet_impossible_days = Einige Tageswerte von { $names } sind unmöglich. Sie gehen nicht in Raten und Erträge ein, doch das Modell der Studien übernimmt sie wie gelesen.
fleet_sensors_left_out =
    { $columns ->
        [one] Eine Spalte ist ein Sensor, keine Anlage, und wurde ausgelassen: { JOIN($names) }.
       *[other] { $columns } Spalten sind Sensoren, keine Anlagen, und wurden ausgelassen, darunter { JOIN($names) }.
    }
fleet_files_overlap = Mehrere Dateien enthalten dieselben Tage von { $names }. Die erste wurde verwendet.
fleet_pvwatts_unmatched = Nicht verwendet: { $names }. Schreiben Sie den Namen der Anlage in den Namen ihrer PVWatts-Datei.
fleet_orientation_assumed = Die Spalten tilt und azimuth fehlen für { $names }: Angenommen wurden { $tilt }° und eine Ausrichtung zum Äquator.
groups_not_compared = Gruppen werden nicht verglichen: „{ $property }“ muss 2 bis { $most } verschiedene Werte haben.
fleet_yield_implausible = Der spezifische Ertrag von { $names } ist nicht plausibel. Prüfen Sie die Größen und die Energieeinheit.
fleet_spread_wide = Diese Anlagen unterscheiden sich weit stärker, als Module altern. Störungen, Reparaturen oder Schmutz bewirken einen großen Teil der Änderung. Die Rate des Portfolios beschreibt daher ganze Anlagen und sagt wenig über deren Module.
fleet_rate_from_one_system = Nur eine Anlage hat genug Daten, die Rate gilt daher allein für sie.
model_not_converged = Das Modell „{ model_name }“ ist nicht konvergiert. Verlassen Sie sich nicht auf seine Zahlen.
model_takes_part_years =
    Das Modell „Jahresertrag“ der Studien wertet { $years ->
        [one] { $years } Teiljahr einer Anlage als ganzes Jahr
       *[other] { $years } Teiljahre von Anlagen als ganze Jahre
    }, obwohl Jahreszeiten fehlen. Das kann das Modell verzerren, aber nicht die Rate des Portfolios.
fleet_system_too_short = Unter zwei Jahre nutzbarer Ertrag: nicht in der Rate des Portfolios.
fleet_system_without_size = Keine Größe: weder im Modell noch in den spezifischen Erträgen.
fleet_system_without_group = Keine Gruppe: nicht im Modell.
fleet_system_without_reference = Kein Referenzertrag: nicht im Modell.
fleet_system_without_year = Keine Messwerte in dem Jahr: nicht im Modell.
fleet_system_too_few_months = Zu wenige Monate in Folge: nicht im Modell.
model_too_few_systems =
    { $model ->
       *[annual] Das Modell „Jahresertrag“ lässt sich nicht anpassen: Es braucht mindestens zwei Anlagen mit Größe und Messwerten in zwei Kalenderjahren.
        [trend] Das Modell „Geglättete Monate“ lässt sich nicht anpassen: Es braucht mindestens zwei Anlagen mit Größe und mehr als 13 Monaten in Folge.
        [utilization] Das Modell „Ausnutzung“ lässt sich nicht anpassen: Es braucht mindestens zwei Anlagen mit verlustfreiem Referenzertrag, und zwar aus einer Spalte reference_kwh, einem nach der Anlage benannten PVWatts-Ergebnis oder einer Wetterdatei und der Größe jeder Anlage.
        [profile] Das Modell „Jahresverlauf“ lässt sich nicht anpassen: Es braucht mindestens zwei Anlagen mit Größe und Messwerten in acht Monaten eines Jahres.
    }
model_too_few_groups = Das Modell „{ model_name }“ lässt sich nicht anpassen: Es braucht Anlagen aus mindestens zwei Gruppen und mehr Anlagen als Gruppen.
model_too_many_groups = Das Modell „{ model_name }“ lässt sich nicht anpassen: Es vergleicht höchstens { $most } Gruppen.
model_too_few_values = Das Modell „{ model_name }“ lässt sich nicht anpassen: Es gibt zu wenige Werte.
model_confounded = Das Modell „{ model_name }“ lässt sich nicht anpassen: Seine Terme sind anhand der Daten nicht zu trennen.
model_no_scatter = Das Modell „{ model_name }“ lässt sich nicht anpassen: Die Werte haben keine messbare Streuung.
refusal_too_few_systems = es braucht mindestens zwei Anlagen mit { $needs }
refusal_needs_annual = Größe und Messwerten in zwei Kalenderjahren
refusal_needs_trend = Größe und mehr als 13 Monaten in Folge
refusal_needs_utilization = verlustfreiem Referenzertrag: aus einer Spalte reference_kwh, einem nach der Anlage benannten PVWatts-Ergebnis oder einer Wetterdatei und der Größe jeder Anlage
refusal_needs_profile = Größe und Messwerten in acht Monaten eines Jahres
refusal_too_few_groups = es braucht Anlagen aus mindestens zwei Gruppen und mehr Anlagen als Gruppen
refusal_too_many_groups = es vergleicht höchstens { $most } Gruppen
refusal_too_few_values = es gibt zu wenige Werte
refusal_confounded = seine Terme sind anhand der Daten nicht zu trennen
refusal_no_scatter = die Werte haben keine messbare Streuung
groups_differ =
    Anlagen mit { $property } „{ $level }“ { $measure ->
       *[rate]
            verlieren pro Jahr { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % { $direction ->
               *[more] mehr
                [less] weniger
            } Ertrag
        [yield]
            liefern anfangs pro Tag { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW { $direction ->
               *[more] mehr
                [less] weniger
            }
        [utilization]
            liefern { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % des verlustfreien Ertrags { $direction ->
               *[more] mehr
                [less] weniger
            }
    } als solche mit „{ $baseline }“ (95-%-Intervall { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } bis { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
groups_may_differ =
    { $measure ->
       *[rate]
            Kein eindeutiger Unterschied in der Alterung zwischen { $property } „{ $level }“ und „{ $baseline }“. Erstere scheinen pro Jahr { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % { $direction ->
               *[more] mehr
                [less] weniger
            } Ertrag zu verlieren
        [yield]
            Kein eindeutiger Unterschied im Anfangsertrag zwischen { $property } „{ $level }“ und „{ $baseline }“. Erstere scheinen anfangs pro Tag { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW { $direction ->
               *[more] mehr
                [less] weniger
            } zu liefern
        [utilization]
            Kein eindeutiger Unterschied in der Ausnutzung zwischen { $property } „{ $level }“ und „{ $baseline }“. Erstere scheinen { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % des verlustfreien Ertrags { $direction ->
               *[more] mehr
                [less] weniger
            } zu liefern
    }, doch bei { $comparisons } Vergleichen könnte das Zufall sein.
groups_not_told_apart =
    { $measure ->
       *[rate] Kein eindeutiger Unterschied in der Alterung zwischen { $property } „{ $level }“ und „{ $baseline }“. Das belegt nicht, dass sie gleich sind: Erstere könnten pro Jahr zwischen { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % weniger und { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } % mehr Ertrag verlieren.
        [yield] Kein eindeutiger Unterschied im Anfangsertrag zwischen { $property } „{ $level }“ und „{ $baseline }“. Das belegt nicht, dass sie gleich sind: Erstere könnten anfangs pro Tag zwischen { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW weniger und { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW mehr liefern.
        [utilization] Kein eindeutiger Unterschied in der Ausnutzung zwischen { $property } „{ $level }“ und „{ $baseline }“. Das belegt nicht, dass sie gleich sind: Erstere könnten zwischen { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % des verlustfreien Ertrags weniger und { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } % mehr liefern.
    }
group_too_small = Zu wenige Anlagen mit { $property } „{ $level }“ haben eine Rate, um ihre Alterung zu vergleichen.
profiles_differ =
    Der Monatsertrag unterscheidet sich in { $clear } von { $tested ->
        [one] { $tested } Jahr
       *[other] { $tested } Jahren
    } eindeutig nach { $property }: { JOIN($years) }.
profiles_not_told_apart = In keinem Jahr unterscheidet sich der Monatsertrag eindeutig nach { $property }. Das belegt nicht, dass die Gruppen gleich sind.

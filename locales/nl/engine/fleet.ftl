fleet_measuring = Elke installatie meten
model_name = { $model ->
       *[annual] jaarmodel
        [trend] trendmodel
        [utilization] benuttingsmodel
        [profile] profielmodel
    }
fleet_fitting = Het { model_name } schatten
fleet_reporting = Het rapport maken
fleet_names = “{ JOIN($names, with: "”, “") }”
fleet_names_and_more = “{ JOIN($names, with: "”, “") }” en nog { $more }
fleet_all_systems = Alle installaties
fleet_unit_yield = kWh/kW per dag
fleet_unit_utilization = van de verliesvrije energie
variance_of_systems = installatie { $term }
variance_of_years = jaar
variance_residual = residu
test_of_random_effects = random effecten
test_of_random_slopes = random hellingen
test_of_systems = installatie
fleet_read_as = { $file }: { $description }.
fleet_long_table = installaties in “{ $systems }” en productie in “{ $production }”, in { $unit } { $period ->
        [finer] per deel van een dag
        [month] per maand
        [year] per jaar
       *[days] { $days ->
            [1] per dag
           *[other] per { $days } dagen
        }
    }
fleet_column_table = een kolom per installatie, in { $unit } { $period ->
        [finer] per deel van een dag
        [month] per maand
        [year] per jaar
       *[days] { $days ->
            [1] per dag
           *[other] per { $days } dagen
        }
    }
fleet_list_with_sizes = een lijst van installaties volgens “{ $systems }”, met vermogens in “{ $sizes }”
fleet_list_without_sizes = een lijst van installaties volgens “{ $systems }”, zonder vermogens
fleet_file_each = { $files ->
        [one] { $files } bestand:
       *[other] { $files } bestanden: elk
    } één installatie, genoemd naar het bestand.
fleet_weather_read = { $file }: weergegevens, voor de verliesvrije energie.
fleet_pvwatts_read = { $results ->
        [one] { $results } PVWatts-resultaat
       *[other] { $results } PVWatts-resultaten
    }, met de verliezen eruit gehaald.
fleet_more_notes = En nog { $more ->
        [one] { $more } soortgelijke opmerking
       *[other] { $more } soortgelijke opmerkingen
    }.
fleet_no_production = Hier staat geen productie in. Open een lijst van installaties samen met hun productie.
fleet_one_system = Hier staat maar één installatie in. Een portfolio vraagt een kolom met de naam system, een kolom per installatie of een bestand per installatie.
fleet_too_many_systems = Het portfolio heeft meer dan { $most } installaties.
fleet_too_many_months = De installaties beslaan samen meer dan { $most } maanden.
fleet_columns_missing = Een lange tabel heeft de kolommen system, een datum of maand, en energy_kwh nodig.
fleet_row_unnamed = De rij noemt geen installatie.
fleet_value_too_large = “{ $cell }” is te groot om energie te zijn.
fleet_list_too_long = De lijst heeft meer dan { $most } installaties.
fleet_list_empty = Een lijst van installaties heeft een kopregel nodig, zoals system,kw, en een rij per installatie.
fleet_list_unmatched = Geen enkele rij noemt een installatie uit het portfolio, zoals “{ $example }”.
fleet_weather_without_place = Het vermeldt geen locatie. Geef een breedte- en een lengtegraad op.
group_unknown = Er is geen kolom “{ $property }” die elke installatie één waarde geeft. Probeer { $names }.
group_without_columns = Er is geen kolom “{ $property }” die elke installatie één waarde geeft. Voeg die kolom toe.
fleet_size_varies = Het vermogen van “{ $system }” verschilt per rij. Het eerste is gebruikt.
fleet_household_columns = Elke kolom is als installatie opgevat, maar sommige lijken op het verbruik of de teruglevering van één woning.
fleet_date_order_assumed = { $order ->
        [day_first] Datums zijn gelezen met de dag eerst.
        [month_first] Datums zijn gelezen met de maand eerst.
       *[year_first] Datums zijn gelezen met het jaar eerst.
    }
fleet_rows_conflict = { $rows ->
        [one] { $rows } rij herhaalde
       *[other] { $rows } rijen herhaalden
    } een installatie en een datum met een andere waarde. De eerste waarde is aangehouden.
fleet_weather_unused = { $file } is niet gebruikt: er wordt maar één weerbestand gebruikt.
fleet_file_left_out = Weggelaten: { $reason }
fleet_units_mixed = “{ $system }” is in twee soorten eenheden opgegeven. De eerste is gebruikt.
fleet_listed_without_production = Wel in de lijst, maar zonder productie: { $names }.
fleet_systems_without_values = Weggelaten, want zonder leesbare waarden: { $names }.
fleet_impossible_days = Sommige dagen van { $names } zijn onmogelijk. Ze tellen niet mee in de verliestempo’s en opbrengsten, maar het gepubliceerde model neemt ze zoals ze zijn gelezen.
fleet_sensors_left_out = { $columns ->
        [one] Eén kolom is een sensor en geen installatie, en is weggelaten: { JOIN($names) }.
       *[other] { $columns } kolommen zijn sensoren en geen installaties, en zijn weggelaten, waaronder { JOIN($names) }.
    }
fleet_files_overlap = Meerdere bestanden geven dezelfde dagen van { $names }. Het eerste is gebruikt.
fleet_pvwatts_unmatched = Niet gebruikt: { $names }. Zet de naam van een installatie in de naam van het bijbehorende PVWatts-bestand.
fleet_orientation_assumed = De kolommen tilt en azimuth ontbreken voor { $names }: aangenomen is { $tilt }°, gericht op de evenaar.
groups_not_compared = Groepen worden niet vergeleken: “{ $property }” moet 2 tot { $most } verschillende waarden hebben.
fleet_yield_implausible = De specifieke opbrengst van { $names } is niet aannemelijk. Controleer de vermogens en de eenheid van de energie.
fleet_spread_wide = Deze installaties verschillen veel meer dan panelen verouderen. Storingen, reparaties of vuil bepalen veel van de verandering, dus het verliestempo van het portfolio beschrijft hele installaties en zegt weinig over hun panelen.
fleet_rate_from_one_system = Maar één installatie heeft genoeg gegevens, dus het verliestempo is alleen dat van die installatie.
model_not_converged = Het { model_name } is niet geconvergeerd. Vertrouw niet op de cijfers.
model_takes_part_years = Het gepubliceerde jaarmodel telt { $years ->
        [one] { $years } onvolledig jaar
       *[other] { $years } onvolledige jaren
    } van een installatie als volledig, hoewel er seizoenen ontbreken. Dat kan het model vertekenen, maar niet het verliestempo van het portfolio.
fleet_system_too_short = Minder dan twee jaar bruikbare opbrengst: niet in het verliestempo van het portfolio.
fleet_system_without_size = Geen vermogen: niet in het model of de specifieke opbrengsten.
fleet_system_without_group = Geen groep: niet in het model.
fleet_system_without_reference = Geen referentie-energie: niet in het model.
fleet_system_without_year = Geen meetwaarden in dat jaar: niet in het model.
fleet_system_too_few_months = Te weinig maanden achtereen: niet in het model.
model_too_few_systems = { $model ->
       *[annual] Het jaarmodel kan niet worden geschat: het vraagt twee of meer installaties met een vermogen en meetwaarden in twee kalenderjaren.
        [trend] Het trendmodel kan niet worden geschat: het vraagt twee of meer installaties met een vermogen en meer dan 13 maanden achtereen.
        [utilization] Het benuttingsmodel kan niet worden geschat: het vraagt twee of meer installaties met een verliesvrije referentie-energie: uit een kolom reference_kwh, een PVWatts-resultaat met de naam van elke installatie, of een weerbestand en het vermogen van elke installatie.
        [profile] Het profielmodel kan niet worden geschat: het vraagt twee of meer installaties met een vermogen en meetwaarden in acht maanden van één jaar.
    }
model_too_few_groups = Het { model_name } kan niet worden geschat: het vraagt installaties uit minstens twee groepen, en meer installaties dan groepen.
model_too_many_groups = Het { model_name } kan niet worden geschat: het vergelijkt hoogstens { $most } groepen.
model_too_few_values = Het { model_name } kan niet worden geschat: er zijn te weinig waarden.
model_confounded = Het { model_name } kan niet worden geschat: de termen zijn met deze gegevens niet te onderscheiden.
model_no_scatter = Het { model_name } kan niet worden geschat: de waarden hebben geen meetbare spreiding.
refusal_too_few_systems = het vraagt twee of meer installaties met { $needs }
refusal_needs_annual = een vermogen en meetwaarden in twee kalenderjaren
refusal_needs_trend = een vermogen en meer dan 13 maanden achtereen
refusal_needs_utilization = een verliesvrije referentie-energie: uit een kolom reference_kwh, een PVWatts-resultaat met de naam van elke installatie, of een weerbestand en het vermogen van elke installatie
refusal_needs_profile = een vermogen en meetwaarden in acht maanden van één jaar
refusal_too_few_groups = het vraagt installaties uit minstens twee groepen, en meer installaties dan groepen
refusal_too_many_groups = het vergelijkt hoogstens { $most } groepen
refusal_too_few_values = er zijn te weinig waarden
refusal_confounded = de termen zijn met deze gegevens niet te onderscheiden
refusal_no_scatter = de waarden hebben geen meetbare spreiding
groups_differ = Installaties met { $property } “{ $level }” { $measure ->
       *[rate] { $direction ->
           *[more] verliezen { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % per jaar sneller opbrengst
            [less] verliezen { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % per jaar langzamer opbrengst
        }
        [yield] { $direction ->
           *[more] leveren in het begin { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW per dag meer
            [less] leveren in het begin { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW per dag minder
        }
        [utilization] { $direction ->
           *[more] leveren { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % van de verliesvrije energie meer
            [less] leveren { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % van de verliesvrije energie minder
        }
    } dan die met “{ $baseline }” (95%-interval { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } tot { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
groups_may_differ = { $measure ->
       *[rate] Geen duidelijk verschil in veroudering tussen { $property } “{ $level }” en “{ $baseline }”. { $direction ->
           *[more] De eerste lijken { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % per jaar sneller opbrengst te verliezen
            [less] De eerste lijken { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % per jaar langzamer opbrengst te verliezen
        }
        [yield] Geen duidelijk verschil in beginopbrengst tussen { $property } “{ $level }” en “{ $baseline }”. { $direction ->
           *[more] De eerste lijken in het begin { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW per dag meer te leveren
            [less] De eerste lijken in het begin { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW per dag minder te leveren
        }
        [utilization] Geen duidelijk verschil in benutting tussen { $property } “{ $level }” en “{ $baseline }”. { $direction ->
           *[more] De eerste lijken { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % van de verliesvrije energie meer te leveren
            [less] De eerste lijken { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % van de verliesvrije energie minder te leveren
        }
    }, maar bij { $comparisons } vergelijkingen kan dat toeval zijn.
groups_not_told_apart = { $measure ->
       *[rate] Geen duidelijk verschil in veroudering tussen { $property } “{ $level }” en “{ $baseline }”. Dat toont niet aan dat ze gelijk zijn: de eerste kunnen van { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % per jaar langzamer tot { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } % sneller opbrengst verliezen.
        [yield] Geen duidelijk verschil in beginopbrengst tussen { $property } “{ $level }” en “{ $baseline }”. Dat toont niet aan dat ze gelijk zijn: de eerste kunnen in het begin van { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW per dag minder tot { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } meer leveren.
        [utilization] Geen duidelijk verschil in benutting tussen { $property } “{ $level }” en “{ $baseline }”. Dat toont niet aan dat ze gelijk zijn: de eerste kunnen van { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % van de verliesvrije energie minder tot { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } % meer leveren.
    }
group_too_small = Te weinig installaties met { $property } “{ $level }” hebben een verliestempo om hun veroudering te vergelijken.
profiles_differ = De maandopbrengst verschilt duidelijk naar { $property } in { $clear } van { $tested } jaar: { JOIN($years) }.
profiles_not_told_apart = In geen enkel jaar verschilt de maandopbrengst duidelijk naar { $property }. Dat toont niet aan dat ze gelijk zijn.

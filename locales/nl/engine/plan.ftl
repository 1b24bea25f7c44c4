scenario_not_json = Een scenario is een JSON-object van hoogstens 1 MB.
scenario_invalid = Dit is geen geldig scenario. { $cause }
scenario_broken = Het is vanaf teken { NUMBER($column, useGrouping: "false") } van deze regel niet te lezen. Zoek naar een komma, aanhalingsteken of haakje te veel of te weinig, een decimale komma of commentaar.
scenario_cut_short = Het eindigt voordat alle haakjes en aanhalingstekens zijn gesloten.
scenario_key_twice = De sleutel { $key } staat er twee keer in.
scenario_key_unknown = Er is geen sleutel { $key }. De sleutels op die plek zijn { JOIN($known) }.
scenario_key_missing = De sleutel { $key } ontbreekt.
scenario_needs_number = { $key } moet een getal zijn, zonder aanhalingstekens.
scenario_needs_text = { $key } moet tekst zijn, tussen aanhalingstekens.
scenario_needs_list = { $key } moet een lijst zijn, tussen vierkante haken.
scenario_needs_numbers = { $key } moet een lijst van { $count } getallen zijn, tussen vierkante haken.
scenario_needs_section = { $key } moet een groep sleutels zijn, tussen accolades.
scenario_needs_choice = { $key } moet een van deze zijn, tussen aanhalingstekens: { JOIN($choices) }.
scenario_value_unfit = { $key } kan deze waarde niet hebben.
second_scenario = Een plan gebruikt één scenario, en { $first } is er ook een.
second_plan_weather = Een plan gebruikt één weerbestand, en { $first } is er ook een.
second_load = Een plan gebruikt één verbruiksbestand, en { $first } is er ook een.
scenario_file_not_open = Het bestand { $file } is niet geopend. Open het samen met het scenario.
number_below_least = Vul { $least } of meer in.
number_outside_range = Vul een getal van { $least } tot en met { $most } in.
derating_and_losses = Geef een reductiefactor of uitgesplitste verliezen op, niet allebei.
derating_not_percent = Vul een percentage in, zoals 88.
degradation_range_impossible = De marge moet het verliestempo bevatten, en tussen -50 en 100 liggen.
load_file_and_appliances = Geef een verbruiksbestand of apparaten op, niet allebei.
too_many_appliances = Geef hoogstens { $most ->
        [one] { $most } apparaat
       *[other] { $most } apparaten
    } op.
site_place_missing = Vul in waar de installatie staat.
site_sunshine_missing = Geef twaalf maandwaarden op, of een weerbestand.
month_too_bright = Op deze breedtegraad kan { $month } niet meer dan { NUMBER($most, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/m² per dag hebben.
typical_year_lacks_month = Het heeft voor { $month } te weinig gegevens over de horizontale instraling. Er is een heel jaar nodig.
typical_year_too_bright = De instraling past niet bij de locatie. { $cause }
site_temperature_assumed = De luchttemperatuur is niet opgegeven, dus er is { $celsius } °C aangenomen.
site_weather_elsewhere = { $file } is voor { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }. Die locatie wordt gebruikt.
site_weather_unplaced = { $file } vermeldt geen locatie. Controleer de breedte- en lengtegraad.
site_weather_hours_filled = In { $file } { $hours ->
        [one] ontbreekt { $hours } uur
       *[other] ontbreken { $hours } uren
    }, aangevuld met het maandgemiddelde.
site_sunshine_at_night = { $file } heeft ’s nachts instraling, dus de locatie of de klok klopt niet, en dit resultaat evenmin.
load_empty = Het bestand is leeg.
load_not_recognised = Het bevat geen weer en geen verbruik: voor verbruik is een rij per uur nodig.
load_undated_columns = Geef zonder datums één getal per rij, met een decimale punt.
load_undated_rows = Verbruik zonder datums heeft een rij nodig voor elk van de 8.760 uren van het jaar, niet { $rows }.
load_too_coarse = Voor verbruik is een rij per uur nodig, of fijner.
load_uneven_rows = De rijen beslaan perioden van verschillende lengte. Exporteer het verbruik met één interval.
load_column_unclear = Het is niet duidelijk welke kolom het verbruik is. Noem er precies één “Load (kW)” of “Load (kWh)”.
load_is_production = Het bevat productie, geen verbruik of weer. Open het in Mijn dak.
load_negative = Verbruik kan niet negatief zijn.
load_too_large = Dat is te groot voor verbruik.
load_unit_missing = Zet de eenheid van het verbruik in de kop, zoals in “Load (kW)” of “Load (kWh)”.
load_lacks_month = Voor verbruik is een heel jaar nodig, en in maand { $month } ontbreekt meer dan de helft van de uren.
load_is_running_total = De waarden stijgen alleen, zoals een meterstand. Geef het verbruik van elk uur apart.
load_unit_assumed = { $file } noemt geen eenheid voor { $column }, dus er is kW aangenomen.
load_unit_assumed_no_header = { $file } noemt geen eenheid voor de getallen, dus er is kW aangenomen.
load_hours_filled = In { $file } { $hours ->
        [one] ontbreekt { $hours } uur
       *[other] ontbreken { $hours } uren
    }, aangevuld met het maandgemiddelde.
load_idle_days = { $file } toont op { $days ->
        [one] { $days } dag
       *[other] { $days } dagen
    } helemaal geen verbruik.
load_unnamed_column = de getallen
curtailed_by_converter = Door het vermogen van de omvormer blijft { NUMBER($percent, maximumFractionDigits: 0) } % van de opbrengst van de panelen onbenut.
curtailed_by_converter_and_limit = Door het vermogen van de omvormer en de terugleverlimiet blijft { NUMBER($percent, maximumFractionDigits: 0) } % van de opbrengst van de panelen onbenut.
planned_gain = Het verliestempo is negatief, dus de opbrengst groeit in dit plan elk jaar. Panelen worden met de jaren niet beter: een gemeten toename komt meestal door het weer of door reiniging.
planned_rate_uncertain = Het verliestempo is erg onzeker, en de latere jaren dus ook. Ga af op de marge.
sweep_case_impossible = De variant “{ $case }” is niet mogelijk. { $cause }
sweep_takes_no_values = De vergelijking van opstellingen gebruikt geen waarden.
sweep_takes_no_second_values = Deze vergelijking varieert maar één ding.
sweep_too_many_cases = Dat geeft { $cases ->
        [one] { $cases } variant
       *[other] { $cases } varianten
    }. Het maximum is { $most }.
cheapest_size_is_largest = Het goedkoopste vermogen is het grootste dat is geprobeerd, dus een groter kan nog goedkoper zijn. Controleer wat het dak en de netaansluiting toelaten.
stage_simulating_cases = { $cases ->
        [one] { $cases } variant
       *[other] { $cases } varianten
    } simuleren
case_derating = C{ $number }: { $percent } %, { $years } jaar
case_temperature = { NUMBER($celsius, minimumFractionDigits: 1, maximumFractionDigits: 1) } °C
case_albedo = Albedo { $albedo }
case_degradation = { NUMBER($percent, minimumFractionDigits: 2, maximumFractionDigits: 2) } % per jaar
case_size = { $array_kw } kW panelen, { $converter_kw } kW omvormer
expected_needs_energy = De meetreeks bevat een verhouding en geen energie, en kan dus niet worden vergeleken.
expected_needs_whole_month = De meetreeks heeft geen volledige maand om te vergelijken.
expected_nothing = De geplande installatie wekt in de gemeten maanden niets op. Controleer de vermogens.
far_from_expected = Dat ligt ver van de verwachting. Controleer of de locatie, panelen en omvormer in het plan die van deze installatie zijn, voordat u een storing zoekt.
mounting_fixed = Vast
mounting_horizontal_monthly = Horizontale as, maandelijks
mounting_horizontal_weekly = Horizontale as, wekelijks
mounting_horizontal_daily = Horizontale as, dagelijks
mounting_horizontal_continuous = Horizontale as, zonvolgend
mounting_vertical_axis = Verticale as, zonvolgend
mounting_two_axis = Twee assen, zonvolgend
calendar_january = januari
calendar_february = februari
calendar_march = maart
calendar_april = april
calendar_may = mei
calendar_june = juni
calendar_july = juli
calendar_august = augustus
calendar_september = september
calendar_october = oktober
calendar_november = november
calendar_december = december
appliance_lights = Verlichting
appliance_fan = Plafondventilator
appliance_television = Televisie
appliance_refrigerator = Koelkast
appliance_charger = Telefoonlader

health_all_clear = Tot en met { $day } toont de opbrengst geen stilstand en geen plotselinge daling ten opzichte van hetzelfde seizoen in eerdere jaren.
health_all_clear_first_year = Tot en met { $day } toont de opbrengst geen stilstand en geen plotselinge daling. Zonder eerder jaar om mee te vergelijken zou alleen een grote daling opvallen.
health_all_clear_output_only = De installatie produceerde tot en met { $day }. De meetreeks is te kort om te tonen of ze zoveel opwekt als zou moeten.
health_never_any_output = De meetreeks toont helemaal geen opbrengst. De installatie staat uit, of dit is niet haar productie.
health_no_output = De installatie heeft sinds { $since } niets opgewekt, { $days ->
        [one] { $days } dag
       *[other] { $days } dagen
    } lang. De installatie staat uit, of de monitoring.
health_no_output_briefly = De meetreeks toont sinds { $since } geen opbrengst. Misschien zijn de gegevens alleen vertraagd: kijk op de omvormer.
health_no_output_may_be_snow = De installatie heeft sinds { $since } niets opgewekt, { $days ->
        [one] { $days } dag
       *[other] { $days } dagen
    } lang. Dat kan sneeuw zijn. Zijn de panelen vrij, dan is het een storing.
health_no_output_to_year_end = De installatie heeft sinds { $since } niets opgewekt, { $days ->
        [one] { $days } dag
       *[other] { $days } dagen
    } lang. Tenzij het bestand op die dag is geëxporteerd, staat de installatie of de monitoring uit.
health_record_ended = Er leek iets mis toen de meetwaarden op { $last } ophielden, ruim een jaar eerder dan die van de andere installaties. Sindsdien is niets bekend.
health_readings_stuck = Sinds { $since } zijn alle meetwaarden gelijk, dus ze tonen niet hoe de installatie het doet. Controleer de monitoring.
health_zeros_may_be_padding = Het bestand bevat vanaf { $since } alleen nullen. Is het toen geëxporteerd, dan zijn dat dagen die nog moesten komen. Is het later geëxporteerd, dan is de installatie gestopt.
health_fall = De opbrengst is sinds ongeveer { $since } zo’n { NUMBER($percent, maximumFractionDigits: 0) } % lager. Dat is te veel en te lang om aan het weer te liggen.
health_fall_may_be_snow = De opbrengst is sinds ongeveer { $since } zo’n { NUMBER($percent, maximumFractionDigits: 0) } % lager. Dat kan sneeuw of somber weer zijn. Blijft ze laag op een zonnige dag met vrije panelen, dan is het een storing.
health_fall_may_be_weather = De opbrengst is sinds ongeveer { $since } zo’n { NUMBER($percent, maximumFractionDigits: 0) } % lager. Dat kan nog somber weer zijn. Blijft ze laag op een zonnige dag, dan is het een storing.
health_last_reading_low = De laatste meetwaarde, vanaf { $since }, ligt ongeveer { NUMBER($percent, maximumFractionDigits: 0) } % onder normaal. Was die periode nog niet voorbij toen het bestand werd gemaakt, dan is dat de verklaring.
health_step_down = De opbrengst daalde rond { $since }, en is nog steeds { NUMBER($percent, maximumFractionDigits: 0) } % lager. Tenzij er panelen zijn verwijderd, is een deel van de installatie uitgevallen of bedekt.
health_step_down_unclear = De opbrengst daalde rond { $since }, en is nog steeds { NUMBER($percent, maximumFractionDigits: 0) } % lager. Dat kan een defect paneel zijn, vuil, of een wijziging aan de installatie of de meter.
health_chart_about = Elke stip is een meetwaarde. Vergelijk die vanaf { $since } met de streepjeslijn.
health_chart_title = Opbrengst daarvoor en sindsdien
health_series_before = Daarvoor
health_series_now = Normaal sinds de daling
health_series_since = Sindsdien
health_series_usual = Normaal voor het seizoen
health_series_within_reach = Haalbare opbrengst
health_unit_kwh_a_day = kWh per dag
health_unit_percent = %
health_unit_yield_a_day = kWh/kWp per dag
part_aged = { $name } verliest { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % per jaar meer dan de andere, en is { NUMBER($percent, maximumFractionDigits: 0) } % op ze achtergeraakt sinds { $since }. Ze hebben hetzelfde weer, dus dit is onderbouwing voor een garantieclaim.
part_ageing_fast = { $name } verliest { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % per jaar meer dan de andere, en is { NUMBER($percent, maximumFractionDigits: 0) } % op ze achtergeraakt sinds { $since }.
part_always_a_third_low = { $name } levert { NUMBER($percent, maximumFractionDigits: 0) } % minder dan de andere panelen, bij zon en bij bewolking. Een derde verlies doet een defecte bypassdiode vermoeden.
part_always_low = { $name } levert { NUMBER($percent, maximumFractionDigits: 0) } % minder dan de andere panelen, bij zon en bij bewolking. Tenzij het een kleiner paneel is, is het defect.
part_chart_about = De opbrengst in procent van wat de andere doen verwachten. Ze hebben hetzelfde weer, dus dat valt weg.
part_chart_title = { $name } naast de andere
part_dead = { $name } heeft sinds { $since } niets opgewekt, terwijl de rest bleef produceren.
part_lost_a_third = { $name } levert { NUMBER($percent, maximumFractionDigits: 0) } % minder sinds { $since }, vergeleken met de andere. Een derde verlies doet een defecte bypassdiode vermoeden.
part_low_in_one_season = { $name } doet in het beste seizoen niet onder voor de andere, maar levert in het slechtste { NUMBER($percent, maximumFractionDigits: 0) } % minder. Er is dan schaduw, of de richting is anders.
part_may_be_weak = { $name } levert { NUMBER($percent, maximumFractionDigits: 0) } % minder sinds { $since }, vergeleken met de andere. Dat kan vuil, sneeuw of een storing zijn.
part_never_any_output = { $name } toont helemaal geen opbrengst. Dit onderdeel is niet in gebruik of heeft nooit gewerkt.
part_off = { $name } heeft sinds { $since } niets opgewekt, terwijl de rest bleef produceren. Als dit onderdeel niet bedekt is, is het uitgevallen.
part_replaced = { $name } stopte op { $since }, en lijkt te zijn vervangen door { $other }.
part_series_others = De andere
part_shade_growing = { $name } heeft in één seizoen { NUMBER($percent, maximumFractionDigits: 0) } % verloren ten opzichte van de andere, en weinig in de rest van het jaar. Dat doet toenemende schaduw vermoeden.
part_smaller = { $name } levert altijd al ongeveer { NUMBER($percent, maximumFractionDigits: 0) } % minder dan de andere. Dit onderdeel is misschien kleiner, of ligt in een andere richting.
part_unread = { $name } heeft sinds { $since } geen meetwaarden, de rest wel. Dit onderdeel is uitgevallen, of de gegevens ervan ontbreken in de bestanden.
part_unread_lately = { $name } heeft sinds { $since } geen meetwaarden. Misschien zijn de gegevens alleen vertraagd.
part_weak = { $name } levert { NUMBER($percent, maximumFractionDigits: 0) } % minder sinds { $since }, vergeleken met de andere. Ze hebben hetzelfde weer, dus dit is een storing of nieuwe schaduw.
parts_at_fault = { $count ->
        [one] { $count } onderdeel van de installatie is uitgevallen of zwak: { JOIN($names) }.
       *[other] { $count } onderdelen van de installatie zijn uitgevallen of zwak, waaronder { JOIN($names, last: " en ") }.
    }
parts_to_watch = { $count ->
        [one] { $count } onderdeel van de installatie blijft achter bij de rest: { JOIN($names) }.
       *[other] { $count } onderdelen van de installatie blijven achter bij de rest, waaronder { JOIN($names, last: " en ") }.
    }
outage_chart_title = Energie verloren door uitval
outage_found = De installatie stond ongeveer { NUMBER($days, maximumFractionDigits: 0) ->
        [one] { NUMBER($days, maximumFractionDigits: 0) } dag
       *[other] { NUMBER($days, maximumFractionDigits: 0) } dagen
    } per jaar geheel of deels uit, wat { NUMBER($percent, maximumFractionDigits: 1) } % van de energie kostte.
outage_mostly_once = De installatie stond in totaal { $days ->
        [one] { $days } dag
       *[other] { $days } dagen
    } geheel of deels uit, vooral in het jaar rond { $around }. Dat kostte { NUMBER($percent, maximumFractionDigits: 1) } % van de energie van de hele periode.
outage_longest = De langste uitval begon op { $first } en duurde { $days ->
        [one] { $days } dag
       *[other] { $days } dagen
    }.
outage_may_be_logger = Nullen kunnen ook betekenen dat alleen de monitoring uit stond. Dagen zonder meetwaarde, en dagen die later zijn ingehaald, tellen niet mee.
outage_set_alert = Met een melding van de app van de omvormer zou u de volgende uitval binnen een dag zien.
snow_by_weather = Dit zijn vorstdagen waarop de installatie veel minder opwekte dan de instraling toeliet.
snow_chart_title = Energie verloren door sneeuw
snow_found = De panelen lijken ongeveer { NUMBER($days, maximumFractionDigits: 0) ->
        [one] { NUMBER($days, maximumFractionDigits: 0) } dag
       *[other] { NUMBER($days, maximumFractionDigits: 0) } dagen
    } per jaar onder de sneeuw te liggen, wat { NUMBER($percent, maximumFractionDigits: 1) } % van hun energie kost.
snow_leave_it = Van sneeuw verouderen de panelen niet, en een dak vrijmaken is zelden het risico waard.
snow_without_weather = Dit zijn winterperioden met vrijwel geen opbrengst. Een kort sneeuwdek lijkt op bewolking, dus het werkelijke verlies kan groter zijn. Weergegevens per dag zouden het verschil tonen.
spells_chart_about = Elke staaf is wat de installatie normaal zou hebben opgewekt op de verloren dagen van dat jaar.
spells_series_lost = Verloren
spells_unit_kwh = kWh
spells_unit_yield = kWh/kWp
fleet_systems_at_fault = { $count ->
        [one] { $count } installatie heeft
       *[other] { $count } installaties hebben
    } een storing: { $names }.

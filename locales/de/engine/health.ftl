health_all_clear = Bis zum { $day } zeigt der Ertrag keinen Stillstand und keinen plötzlichen Rückgang gegenüber derselben Jahreszeit früherer Jahre.
health_all_clear_first_year = Bis zum { $day } zeigt der Ertrag keinen Stillstand und keinen plötzlichen Rückgang. Ohne Vorjahr zum Vergleich fiele nur ein starker Rückgang auf.
health_all_clear_output_only = Die Anlage lief bis zum { $day }. Die Messreihe ist zu kurz, um zu zeigen, ob sie so viel erzeugt, wie sie sollte.
health_never_any_output = Die Messreihe zeigt überhaupt keinen Ertrag. Entweder ist die Anlage aus, oder dies ist nicht ihre Erzeugung.
health_no_output =
    Die Anlage hat seit dem { $since } nichts erzeugt, also seit { $days ->
        [one] { $days } Tag
       *[other] { $days } Tagen
    }. Entweder ist sie aus oder ihre Überwachung.
health_no_output_briefly = Die Messreihe zeigt seit dem { $since } keinen Ertrag. Vielleicht sind nur die Daten verspätet: Sehen Sie am Wechselrichter nach.
health_no_output_may_be_snow =
    Die Anlage hat seit dem { $since } nichts erzeugt, also seit { $days ->
        [one] { $days } Tag
       *[other] { $days } Tagen
    }. Das kann an Schnee liegen. Sind die Module frei, ist es eine Störung.
health_no_output_to_year_end =
    Die Anlage hat seit dem { $since } nichts erzeugt, also seit { $days ->
        [one] { $days } Tag
       *[other] { $days } Tagen
    }. Sofern die Datei nicht an jenem Tag exportiert wurde, ist die Anlage oder ihre Überwachung aus.
health_record_ended = Als die Messwerte am { $last } endeten, über ein Jahr vor denen der anderen Anlagen, schien etwas nicht zu stimmen. Seitdem ist nichts bekannt.
health_readings_stuck = Seit dem { $since } wiederholt sich derselbe Messwert, sodass der Zustand der Anlage nicht erkennbar ist. Prüfen Sie die Überwachung.
health_zeros_may_be_padding = Ab dem { $since } enthält die Datei nur Nullen. Wurde sie damals exportiert, stehen diese für künftige Tage. Wurde sie später exportiert, steht die Anlage still.
health_fall = Der Ertrag ist ungefähr seit dem { $since } etwa { NUMBER($percent, maximumFractionDigits: 0) } % niedriger. Das ist zu viel und dauert zu lange, um am Wetter zu liegen.
health_fall_may_be_snow = Der Ertrag ist ungefähr seit dem { $since } etwa { NUMBER($percent, maximumFractionDigits: 0) } % niedriger. Das kann an Schnee oder trübem Wetter liegen. Bleibt er an einem sonnigen Tag bei freien Modulen niedrig, ist es eine Störung.
health_fall_may_be_weather = Der Ertrag ist ungefähr seit dem { $since } etwa { NUMBER($percent, maximumFractionDigits: 0) } % niedriger. Das kann noch an trübem Wetter liegen. Bleibt er an einem sonnigen Tag niedrig, ist es eine Störung.
health_last_reading_low = Der letzte Messwert, ab dem { $since }, liegt etwa { NUMBER($percent, maximumFractionDigits: 0) } % unter dem Üblichen. War sein Zeitraum beim Erstellen der Datei noch nicht vorbei, ist das die Erklärung.
health_step_down = Der Ertrag ist um den { $since } gesunken und noch immer { NUMBER($percent, maximumFractionDigits: 0) } % niedriger. Sofern keine Module entfernt wurden, ist ein Teil der Anlage ausgefallen oder verdeckt.
health_step_down_unclear = Der Ertrag ist um den { $since } gesunken und noch immer { NUMBER($percent, maximumFractionDigits: 0) } % niedriger. Das kann an einem ausgefallenen Modul, Schmutz oder einer Änderung an der Anlage oder ihrem Zähler liegen.
health_chart_about = Jeder Punkt ist ein Messwert. Vergleichen Sie die Werte ab dem { $since } mit der gestrichelten Linie.
health_chart_title = Ertrag vorher und seitdem
health_series_before = Vorher
health_series_now = Üblich seit dem Rückgang
health_series_since = Seitdem
health_series_usual = Üblich für die Jahreszeit
health_series_within_reach = Möglicher Ertrag
health_unit_kwh_a_day = kWh pro Tag
health_unit_percent = %
health_unit_yield_a_day = kWh/kWp pro Tag
part_aged = { $name } verliert pro Jahr { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % mehr als die anderen und ist seit dem { $since } um { NUMBER($percent, maximumFractionDigits: 0) } % hinter sie zurückgefallen. Alle haben dasselbe Wetter, daher ist das ein Beleg für einen Garantieanspruch.
part_ageing_fast = { $name } verliert pro Jahr { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % mehr als die anderen und ist seit dem { $since } um { NUMBER($percent, maximumFractionDigits: 0) } % hinter sie zurückgefallen.
part_always_a_third_low = { $name } erzeugt { NUMBER($percent, maximumFractionDigits: 0) } % weniger als die anderen Module, bei Sonne wie bei Wolken. Ein fehlendes Drittel deutet auf eine defekte Bypassdiode hin.
part_always_low = { $name } erzeugt { NUMBER($percent, maximumFractionDigits: 0) } % weniger als die anderen Module, bei Sonne wie bei Wolken. Sofern es kein kleineres Modul ist, ist es defekt.
part_chart_about = Der Ertrag in Prozent dessen, was die anderen erwarten lassen. Alle haben dasselbe Wetter, es hebt sich also auf.
part_chart_title = { $name } im Vergleich zu den anderen
part_dead = { $name } hat seit dem { $since } nichts erzeugt, während die übrigen weiterliefen.
part_lost_a_third = { $name } erzeugt seit dem { $since } im Vergleich zu den anderen { NUMBER($percent, maximumFractionDigits: 0) } % weniger. Ein fehlendes Drittel deutet auf eine defekte Bypassdiode hin.
part_low_in_one_season = { $name } hält in der besten Jahreszeit mit den anderen mit, erzeugt in der schlechtesten aber { NUMBER($percent, maximumFractionDigits: 0) } % weniger. Grund ist Schatten zu dieser Zeit oder eine andere Ausrichtung.
part_may_be_weak = { $name } erzeugt seit dem { $since } im Vergleich zu den anderen { NUMBER($percent, maximumFractionDigits: 0) } % weniger. Das kann an Schmutz, Schnee oder einer Störung liegen.
part_never_any_output = { $name } zeigt überhaupt keinen Ertrag. Dieser Anlagenteil ist entweder ungenutzt oder hat nie funktioniert.
part_off = { $name } hat seit dem { $since } nichts erzeugt, während die übrigen weiterliefen. Wenn dieser Anlagenteil nicht verdeckt ist, ist er ausgefallen.
part_replaced = { $name } endete am { $since } und wurde anscheinend durch { $other } ersetzt.
part_series_others = Die anderen
part_shade_growing = { $name } hat in einer Jahreszeit { NUMBER($percent, maximumFractionDigits: 0) } % gegenüber den anderen verloren, im übrigen Jahr wenig. Das deutet auf zunehmende Verschattung hin.
part_smaller = { $name } hat schon immer etwa { NUMBER($percent, maximumFractionDigits: 0) } % weniger erzeugt als die anderen. Dieser Anlagenteil ist vielleicht kleiner oder anders ausgerichtet.
part_unread = { $name } hat seit dem { $since } keine Messwerte, die übrigen schon. Entweder ist dieser Anlagenteil ausgefallen, oder seine Daten fehlen in den Dateien.
part_unread_lately = { $name } hat seit dem { $since } keine Messwerte. Vielleicht sind die Daten nur verspätet.
part_weak = { $name } erzeugt seit dem { $since } im Vergleich zu den anderen { NUMBER($percent, maximumFractionDigits: 0) } % weniger. Alle haben dasselbe Wetter, es ist also eine Störung oder neue Verschattung.
parts_at_fault =
    { $count ->
        [one] { $count } Anlagenteil ist ausgefallen oder schwach: { JOIN($names) }.
       *[other] { $count } Anlagenteile sind ausgefallen oder schwach, darunter { JOIN($names, last: " und ") }.
    }
parts_to_watch =
    { $count ->
        [one] { $count } Anlagenteil bleibt hinter den übrigen zurück: { JOIN($names) }.
       *[other] { $count } Anlagenteile bleiben hinter den übrigen zurück, darunter { JOIN($names, last: " und ") }.
    }
outage_chart_title = Ertragsverlust durch Ausfälle
outage_found =
    Die Anlage war etwa { NUMBER($days, maximumFractionDigits: 0) ->
        [one] { NUMBER($days, maximumFractionDigits: 0) } Tag
       *[other] { NUMBER($days, maximumFractionDigits: 0) } Tage
    } pro Jahr ganz oder teilweise aus. Das kostete { NUMBER($percent, maximumFractionDigits: 1) } % ihres Ertrags.
outage_mostly_once = Die Anlage war insgesamt { $days ->
        [one] { $days } Tag
       *[other] { $days } Tage
    } ganz oder teilweise aus, vor allem im Jahr um den { $around }. Das kostete { NUMBER($percent, maximumFractionDigits: 1) } % des gesamten erfassten Ertrags.
outage_longest =
    Der längste Ausfall begann am { $first } und dauerte { $days ->
        [one] { $days } Tag
       *[other] { $days } Tage
    }.
outage_may_be_logger = Nullen können auch bedeuten, dass nur die Überwachung aus war. Tage ohne Messwert und später nachgetragene Tage zählen nicht mit.
outage_set_alert = Eine Benachrichtigung aus der App des Wechselrichters würde den nächsten Ausfall binnen eines Tages melden.
snow_by_weather = Das sind Frosttage, an denen die Anlage weit weniger erzeugte, als die Einstrahlung erlaubt hätte.
snow_chart_title = Ertragsverlust durch Schnee
snow_found =
    Schnee scheint die Module etwa { NUMBER($days, maximumFractionDigits: 0) ->
        [one] { NUMBER($days, maximumFractionDigits: 0) } Tag
       *[other] { NUMBER($days, maximumFractionDigits: 0) } Tage
    } pro Jahr zu bedecken. Das kostet { NUMBER($percent, maximumFractionDigits: 1) } % ihres Ertrags.
snow_leave_it = Schnee lässt die Module nicht altern, und das Dach zu räumen ist das Risiko selten wert.
snow_without_weather = Das sind Winterphasen fast ohne Ertrag. Eine kurze Schneedecke sieht aus wie Bewölkung, der wahre Verlust kann also größer sein. Mit täglichen Wetterdaten ließe sich beides unterscheiden.
spells_chart_about = Jeder Balken zeigt, was die Anlage an den verlorenen Tagen des Jahres üblicherweise erzeugt hätte.
spells_series_lost = Verloren
spells_unit_kwh = kWh
spells_unit_yield = kWh/kWp
fleet_systems_at_fault =
    { $count ->
        [one] { $count } Anlage hat
       *[other] { $count } Anlagen haben
    } eine Störung: { $names }.

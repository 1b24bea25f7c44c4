health_all_clear = Jusqu’au { $day }, la production ne montre ni arrêt ni chute soudaine par rapport à la même saison des années précédentes.
health_all_clear_first_year = Jusqu’au { $day }, la production ne montre ni arrêt ni chute soudaine. Sans année précédente pour comparer, seule une forte chute se verrait.
health_all_clear_output_only = L’installation produisait jusqu’au { $day }. L’historique est trop court pour dire si elle produit autant qu’elle le devrait.
health_never_any_output = L’historique ne montre aucune production. Soit l’installation est à l’arrêt, soit il ne s’agit pas de sa production.
health_no_output =
    L’installation n’a rien produit depuis le { $since }, soit { $days ->
        [one] { $days } jour
       *[other] { $days } jours
    }. Elle est à l’arrêt, ou bien son suivi l’est.
health_no_output_briefly = L’historique ne montre aucune production depuis le { $since }. Ce n’est peut-être qu’un retard des données : regardez l’onduleur.
health_no_output_may_be_snow =
    L’installation n’a rien produit depuis le { $since }, soit { $days ->
        [one] { $days } jour
       *[other] { $days } jours
    }. C’est peut-être la neige. Si les panneaux sont dégagés, c’est un défaut.
health_no_output_to_year_end =
    L’installation n’a rien produit depuis le { $since }, soit { $days ->
        [one] { $days } jour
       *[other] { $days } jours
    }. À moins que le fichier n’ait été exporté ce jour-là, l’installation ou son suivi est à l’arrêt.
health_record_ended = Quelque chose semblait anormal quand les relevés ont cessé le { $last }, plus d’un an avant ceux des autres installations. On ne sait rien depuis.
health_readings_stuck = Depuis le { $since }, les relevés répètent la même valeur : ils ne renseignent donc pas sur l’état de l’installation. Vérifiez le système de suivi.
health_zeros_may_be_padding = Le fichier ne contient que des zéros à partir du { $since }. S’il a été exporté à cette date, ce sont des jours encore à venir. S’il a été exporté plus tard, l’installation s’est arrêtée.
health_fall = La production est plus faible d’environ { NUMBER($percent, maximumFractionDigits: 0) } % depuis le { $since } à peu près. La baisse est trop forte et trop longue pour venir de la météo.
health_fall_may_be_snow = La production est plus faible d’environ { NUMBER($percent, maximumFractionDigits: 0) } % depuis le { $since } à peu près. C’est peut-être la neige ou un temps couvert. Si elle reste faible par beau temps, panneaux dégagés, c’est un défaut.
health_fall_may_be_weather = La production est plus faible d’environ { NUMBER($percent, maximumFractionDigits: 0) } % depuis le { $since } à peu près. Cela peut encore venir d’un temps couvert. Si elle reste faible par beau temps, c’est un défaut.
health_last_reading_low = Le dernier relevé, à partir du { $since }, est inférieur d’environ { NUMBER($percent, maximumFractionDigits: 0) } % à la normale. Si sa période n’était pas terminée à la création du fichier, cela l’explique.
health_step_down = La production a chuté vers le { $since }, et reste plus faible de { NUMBER($percent, maximumFractionDigits: 0) } %. À moins que des panneaux n’aient été retirés, une partie de l’installation est en panne ou recouverte.
health_step_down_unclear = La production a chuté vers le { $since }, et reste plus faible de { NUMBER($percent, maximumFractionDigits: 0) } %. Cela peut venir d’un panneau en panne, de l’encrassement, ou d’une modification de l’installation ou de son compteur.
health_chart_about = Chaque point est un relevé. Comparez ceux à partir du { $since } à la ligne en tirets.
health_chart_title = La production avant et depuis
health_series_before = Avant
health_series_now = Normale depuis la chute
health_series_since = Depuis
health_series_usual = Normale de saison
health_series_within_reach = Production possible
health_unit_kwh_a_day = kWh par jour
health_unit_percent = %
health_unit_yield_a_day = kWh/kWp par jour
part_aged = { $name } perd { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % par an de plus que les autres, et a reculé de { NUMBER($percent, maximumFractionDigits: 0) } % par rapport à eux depuis le { $since }. La météo est la même pour tous : c’est donc un argument pour un recours en garantie.
part_ageing_fast = { $name } perd { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % par an de plus que les autres, et a reculé de { NUMBER($percent, maximumFractionDigits: 0) } % par rapport à eux depuis le { $since }.
part_always_a_third_low = { $name } produit { NUMBER($percent, maximumFractionDigits: 0) } % de moins que les autres panneaux, au soleil comme sous les nuages. Un tiers de perte évoque une diode bypass défaillante.
part_always_low = { $name } produit { NUMBER($percent, maximumFractionDigits: 0) } % de moins que les autres panneaux, au soleil comme sous les nuages. À moins d’être plus petit, ce panneau est défectueux.
part_chart_about = Sa production en pourcentage de ce que les autres laissent attendre. La météo, commune à tous, n’intervient pas.
part_chart_title = { $name } par rapport aux autres
part_dead = { $name } n’a rien produit depuis le { $since }, alors que les autres ont continué.
part_lost_a_third = { $name } produit { NUMBER($percent, maximumFractionDigits: 0) } % de moins depuis le { $since }, par rapport aux autres. Un tiers de perte évoque une diode bypass défaillante.
part_low_in_one_season = { $name } égale les autres dans sa meilleure saison, mais produit { NUMBER($percent, maximumFractionDigits: 0) } % de moins dans la moins bonne. Cet élément est alors à l’ombre, ou il est orienté autrement.
part_may_be_weak = { $name } produit { NUMBER($percent, maximumFractionDigits: 0) } % de moins depuis le { $since }, par rapport aux autres. Cela peut venir de l’encrassement, de la neige ou d’un défaut.
part_never_any_output = { $name } ne montre aucune production. Cet élément est inutilisé, ou n’a jamais fonctionné.
part_off = { $name } n’a rien produit depuis le { $since }, alors que les autres ont continué. Si cet élément n’est pas recouvert, il est en panne.
part_replaced = { $name } a cessé de produire le { $since }, et { $other } semble avoir pris sa place.
part_series_others = Les autres
part_shade_growing = { $name } a perdu { NUMBER($percent, maximumFractionDigits: 0) } % par rapport aux autres sur une saison, et peu le reste de l’année. Cela évoque un ombrage croissant.
part_smaller = { $name } a toujours produit environ { NUMBER($percent, maximumFractionDigits: 0) } % de moins que les autres. Cet élément est peut-être plus petit, ou orienté autrement.
part_unread = { $name } n’a plus de relevés depuis le { $since }, contrairement aux autres. Soit cet élément est en panne, soit ses données manquent dans les fichiers.
part_unread_lately = { $name } n’a plus de relevés depuis le { $since }. Ses données sont peut-être seulement en retard.
part_weak = { $name } produit { NUMBER($percent, maximumFractionDigits: 0) } % de moins depuis le { $since }, par rapport aux autres. La météo est la même pour tous : c’est donc un défaut ou un nouvel ombrage.
parts_at_fault =
    { $count ->
        [one] { $count } élément de l’installation est en panne ou faible : { JOIN($names) }.
       *[other] { $count } éléments de l’installation sont en panne ou faibles, dont { JOIN($names, last: " et ") }.
    }
parts_to_watch =
    { $count ->
        [one] { $count } élément de l’installation est en retrait par rapport aux autres : { JOIN($names) }.
       *[other] { $count } éléments de l’installation sont en retrait par rapport aux autres, dont { JOIN($names, last: " et ") }.
    }
outage_chart_title = Énergie perdue lors des arrêts
outage_found =
    L’installation a été à l’arrêt, en tout ou partie, environ { NUMBER($days, maximumFractionDigits: 0) ->
        [one] { NUMBER($days, maximumFractionDigits: 0) } jour
       *[other] { NUMBER($days, maximumFractionDigits: 0) } jours
    } par an, ce qui a fait perdre { NUMBER($percent, maximumFractionDigits: 1) } % de son énergie.
outage_mostly_once = L’installation a été à l’arrêt, en tout ou partie, { $days ->
        [one] { $days } jour
       *[other] { $days } jours
    } au total, surtout dans l’année autour du { $around }. Cela a fait perdre { NUMBER($percent, maximumFractionDigits: 1) } % de l’énergie de toute la période.
outage_longest =
    L’arrêt le plus long a commencé le { $first } et a duré { $days ->
        [one] { $days } jour
       *[other] { $days } jours
    }.
outage_may_be_logger = Des zéros peuvent aussi signifier que seul le suivi était à l’arrêt. Les jours sans relevé, et ceux qu’il a rattrapés ensuite, ne sont pas comptés.
outage_set_alert = Une alerte de l’application de l’onduleur signalerait le prochain arrêt en moins d’un jour.
snow_by_weather = Ce sont des jours de gel où l’installation a produit bien moins que l’ensoleillement ne le permettait.
snow_chart_title = Énergie perdue à cause de la neige
snow_found =
    La neige semble couvrir les panneaux environ { NUMBER($days, maximumFractionDigits: 0) ->
        [one] { NUMBER($days, maximumFractionDigits: 0) } jour
       *[other] { NUMBER($days, maximumFractionDigits: 0) } jours
    } par an, ce qui fait perdre { NUMBER($percent, maximumFractionDigits: 1) } % de leur énergie.
snow_leave_it = La neige ne fait pas vieillir les panneaux, et déneiger un toit vaut rarement le risque.
snow_without_weather = Ce sont des périodes d’hiver à la production presque nulle. Un enneigement bref ressemble à des nuages : la perte réelle est donc peut-être plus grande. Une météo journalière permettrait de les distinguer.
spells_chart_about = Chaque barre montre ce que l’installation aurait normalement produit pendant les jours perdus de l’année.
spells_series_lost = Perte
spells_unit_kwh = kWh
spells_unit_yield = kWh/kWp
fleet_systems_at_fault =
    { $count ->
        [one] { $count } installation présente
       *[other] { $count } installations présentent
    } un défaut : { $names }.

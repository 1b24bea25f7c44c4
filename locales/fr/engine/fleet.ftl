fleet_measuring = Mesure de chaque installation
model_name = { $model ->
       *[annual] annuel
        [trend] de tendance
        [utilization] d’utilisation
        [profile] de profil
    }
fleet_fitting = Ajustement du modèle { model_name }
fleet_reporting = Préparation du rapport
fleet_names = « { JOIN($names, with: " », « ") } »
fleet_names_and_more =
    « { JOIN($names, with: " », « ") } » et { $more ->
        [one] { $more } autre
       *[other] { $more } autres
    }
fleet_all_systems = Toutes les installations
fleet_unit_yield = kWh/kW par jour
fleet_unit_utilization = de l’énergie sans pertes
variance_of_systems = installation, { $term }
variance_of_years = année
variance_residual = résidu
test_of_random_effects = effets aléatoires
test_of_random_slopes = pentes aléatoires
test_of_systems = installation
fleet_read_as = { $file } : { $description }.
fleet_long_table =
    installations dans « { $systems } » et production dans « { $production } », en { $unit } { $period ->
        [finer] par fraction de jour
        [month] par mois
        [year] par an
       *[days]
            { $days ->
                [1] par jour
               *[other] par période de { $days } jours
            }
    }
fleet_column_table =
    une colonne par installation, en { $unit } { $period ->
        [finer] par fraction de jour
        [month] par mois
        [year] par an
       *[days]
            { $days ->
                [1] par jour
               *[other] par période de { $days } jours
            }
    }
fleet_list_with_sizes = une liste d’installations selon « { $systems } », avec les puissances dans « { $sizes } »
fleet_list_without_sizes = une liste d’installations selon « { $systems } », sans les puissances
fleet_file_each =
    { $files ->
        [one] { $files } fichier : une installation, nommée d’après son fichier.
       *[other] { $files } fichiers : une installation chacun, nommée d’après son fichier.
    }
fleet_weather_read = { $file } : météo, pour l’énergie sans pertes.
fleet_pvwatts_read =
    { $results ->
        [one] { $results } résultat
       *[other] { $results } résultats
    } PVWatts, hors pertes.
fleet_more_notes =
    Et { $more ->
        [one] { $more } autre remarque
       *[other] { $more } autres remarques
    } du même type.
fleet_no_production = Il n’y a pas de production ici. Ouvrez la liste des installations en même temps que leur production.
fleet_one_system = Il n’y a qu’une installation ici. Un parc demande une colonne nommée system, une colonne par installation, ou un fichier par installation.
fleet_too_many_systems = Le parc compte plus de { $most } installations.
fleet_too_many_months = Les installations couvrent ensemble plus de { $most } mois.
fleet_columns_missing = Un tableau long demande les colonnes system, une date ou un mois, et energy_kwh.
fleet_row_unnamed = La ligne ne nomme aucune installation.
fleet_value_too_large = La valeur « { $cell } » est trop grande pour être une énergie.
fleet_list_too_long = La liste compte plus de { $most } installations.
fleet_list_empty = Une liste d’installations demande un en-tête tel que system,kw et une ligne par installation.
fleet_list_unmatched = Aucune ligne ne nomme une installation du parc, comme « { $example } ».
fleet_weather_without_place = Il n’indique pas son lieu. Donnez une latitude et une longitude.
group_unknown = Aucune colonne « { $property } » ne donne une valeur unique à chaque installation. Essayez { $names }.
group_without_columns = Aucune colonne « { $property } » ne donne une valeur unique à chaque installation. Ajoutez cette colonne.
fleet_size_varies = La puissance de « { $system } » change d’une ligne à l’autre. La première a été retenue.
fleet_household_columns = Chaque colonne a été lue comme une installation, mais certaines ressemblent à la consommation ou à l’injection d’un foyer.
fleet_date_order_assumed =
    { $order ->
        [day_first] Les dates ont été lues avec le jour en premier.
        [month_first] Les dates ont été lues avec le mois en premier.
       *[year_first] Les dates ont été lues avec l’année en premier.
    }
fleet_rows_conflict =
    { $rows ->
        [one] { $rows } ligne répétait
       *[other] { $rows } lignes répétaient
    } une installation et une date avec une autre valeur. La première valeur a été retenue.
fleet_weather_unused = { $file } n’a pas été utilisé : un seul fichier météo l’est.
fleet_file_left_out = Écarté : { $reason }
fleet_units_mixed = L’installation « { $system } » est donnée dans deux types d’unités. Le premier a été retenu.
fleet_listed_without_production = Dans la liste, mais sans production : { $names }.
fleet_systems_without_values = Installations écartées, faute de valeurs lisibles : { $names }.
fleet_impossible_days = Certains jours de { $names } sont impossibles. Ils sont écartés des taux et des productibles, mais le modèle publié les prend tels quels.
fleet_sensors_left_out =
    { $columns ->
        [one] Une colonne est un capteur et non une installation, et a été écartée : { JOIN($names) }.
       *[other] { $columns } colonnes sont des capteurs et non des installations, et ont été écartées, dont { JOIN($names) }.
    }
fleet_files_overlap = Plusieurs fichiers donnent les mêmes jours pour { $names }. Le premier a été retenu.
fleet_pvwatts_unmatched = Sans effet : { $names }. Mettez le nom de l’installation dans celui de son fichier PVWatts.
fleet_orientation_assumed = Les colonnes tilt et azimuth manquent pour { $names } : une inclinaison de { $tilt }° vers l’équateur a été supposée.
groups_not_compared = Les groupes ne sont pas comparés : « { $property } » doit avoir de 2 à { $most } valeurs différentes.
fleet_yield_implausible = Le productible de { $names } n’est pas plausible. Vérifiez les puissances et l’unité d’énergie.
fleet_spread_wide = Ces installations diffèrent bien plus que ne l’explique le vieillissement des panneaux. Défauts, réparations ou encrassement pèsent beaucoup : le taux du parc décrit donc des installations entières, et dit peu de chose de leurs panneaux.
fleet_rate_from_one_system = Une seule installation a assez de données : le taux est donc uniquement le sien.
model_not_converged = Le modèle { model_name } n’a pas convergé. Ne vous fiez pas à ses chiffres.
model_takes_part_years =
    Le modèle annuel publié compte { $years ->
        [one] { $years } année partielle d’une installation comme entière
       *[other] { $years } années partielles d’installations comme entières
    }, bien qu’il y manque des saisons. Cela peut le biaiser, mais ne touche pas le taux du parc.
fleet_system_too_short = Moins de deux ans de production exploitable : hors du taux du parc.
fleet_system_without_size = Pas de puissance : hors du modèle et des productibles.
fleet_system_without_group = Pas de groupe : hors du modèle.
fleet_system_without_reference = Pas d’énergie de référence : hors du modèle.
fleet_system_without_year = Pas de relevés cette année-là : hors du modèle.
fleet_system_too_few_months = Trop peu de mois consécutifs : hors du modèle.
model_too_few_systems =
    { $model ->
       *[annual] Le modèle annuel ne peut pas être ajusté : il faut au moins deux installations avec une puissance et des relevés sur deux années civiles.
        [trend] Le modèle de tendance ne peut pas être ajusté : il faut au moins deux installations avec une puissance et plus de 13 mois consécutifs.
        [utilization] Le modèle d’utilisation ne peut pas être ajusté : il faut au moins deux installations avec une énergie de référence sans pertes, tirée d’une colonne reference_kwh, d’un résultat PVWatts au nom de chaque installation, ou d’un fichier météo et de la puissance de chacune.
        [profile] Le modèle de profil ne peut pas être ajusté : il faut au moins deux installations avec une puissance et des relevés sur huit mois d’une même année.
    }
model_too_few_groups = Le modèle { model_name } ne peut pas être ajusté : il faut des installations d’au moins deux groupes, et plus d’installations que de groupes.
model_too_many_groups = Le modèle { model_name } ne peut pas être ajusté : il compare au plus { $most } groupes.
model_too_few_values = Le modèle { model_name } ne peut pas être ajusté : il y a trop peu de valeurs.
model_confounded = Le modèle { model_name } ne peut pas être ajusté : les données ne permettent pas de distinguer ses termes.
model_no_scatter = Le modèle { model_name } ne peut pas être ajusté : les valeurs n’ont aucune dispersion à mesurer.
refusal_too_few_systems = il faut au moins deux installations avec { $needs }
refusal_needs_annual = une puissance et des relevés sur deux années civiles
refusal_needs_trend = une puissance et plus de 13 mois consécutifs
refusal_needs_utilization = une énergie de référence sans pertes, tirée d’une colonne reference_kwh, d’un résultat PVWatts au nom de chaque installation, ou d’un fichier météo et de la puissance de chacune
refusal_needs_profile = une puissance et des relevés sur huit mois d’une même année
refusal_too_few_groups = il faut des installations d’au moins deux groupes, et plus d’installations que de groupes
refusal_too_many_groups = il compare au plus { $most } groupes
refusal_too_few_values = il y a trop peu de valeurs
refusal_confounded = les données ne permettent pas de distinguer ses termes
refusal_no_scatter = les valeurs n’ont aucune dispersion à mesurer
groups_differ =
    Les installations du groupe « { $level } » ({ $property }) { $measure ->
       *[rate] perdent { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % de production par an
        [yield] produisent au départ { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW par jour
        [utilization] fournissent { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % de l’énergie sans pertes
    } { $direction ->
       *[more] de plus
        [less] de moins
    } que celles du groupe « { $baseline } » (intervalle à 95 % : { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } à { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
groups_may_differ =
    Pas de différence nette { $measure ->
       *[rate] de vieillissement entre les groupes « { $level } » et « { $baseline } » ({ $property }). Le premier semble perdre { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % de production par an
        [yield] de productible initial entre les groupes « { $level } » et « { $baseline } » ({ $property }). Le premier semble produire au départ { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW par jour
        [utilization] d’utilisation entre les groupes « { $level } » et « { $baseline } » ({ $property }). Le premier semble fournir { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % de l’énergie sans pertes
    } { $direction ->
       *[more] de plus
        [less] de moins
    }, mais sur { $comparisons } comparaisons, cela peut être dû au hasard.
groups_not_told_apart =
    { $measure ->
       *[rate] Pas de différence nette de vieillissement entre les groupes « { $level } » et « { $baseline } » ({ $property }). Cela ne prouve pas qu’ils se valent : le premier pourrait perdre entre { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % de production par an de moins et { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } % de plus.
        [yield] Pas de différence nette de productible initial entre les groupes « { $level } » et « { $baseline } » ({ $property }). Cela ne prouve pas qu’ils se valent : le premier pourrait produire au départ entre { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW par jour de moins et { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } de plus.
        [utilization] Pas de différence nette d’utilisation entre les groupes « { $level } » et « { $baseline } » ({ $property }). Cela ne prouve pas qu’ils se valent : le premier pourrait fournir entre { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % de l’énergie sans pertes de moins et { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } % de plus.
    }
group_too_small = Trop peu d’installations du groupe « { $level } » ({ $property }) ont un taux pour que leur vieillissement soit comparé.
profiles_differ =
    Le productible mensuel diffère nettement selon « { $property } » pour { $clear ->
        [one] { $clear } année
       *[other] { $clear } années
    } sur { $tested } : { JOIN($years) }.
profiles_not_told_apart = Pas de différence nette de productible mensuel selon « { $property } », quelle que soit l’année. Cela ne prouve pas que les groupes se valent.

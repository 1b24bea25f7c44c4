scenario_not_json = Un scénario est un objet JSON de 1 MB au plus.
scenario_invalid = Ce scénario n’est pas valide. { $cause }
scenario_broken = Il est illisible à partir du caractère { NUMBER($column, useGrouping: "false") } de cette ligne. Cherchez une virgule, un guillemet, un crochet ou une accolade en trop ou en moins, une virgule décimale ou un commentaire.
scenario_cut_short = Il se termine avant la fermeture de tous ses crochets, accolades et guillemets.
scenario_key_twice = La clé { $key } figure deux fois.
scenario_key_unknown = La clé { $key } n’existe pas. Les clés possibles à cet endroit sont { JOIN($known) }.
scenario_key_missing = Il manque la clé { $key }.
scenario_needs_number = { $key } doit être un nombre, sans guillemets.
scenario_needs_text = { $key } doit être un texte, entre guillemets.
scenario_needs_list = { $key } doit être une liste, entre crochets.
scenario_needs_numbers = { $key } doit être une liste de { $count } nombres, entre crochets.
scenario_needs_section = { $key } doit être un groupe de clés, entre accolades.
scenario_needs_choice = { $key } doit être l’une de ces valeurs, entre guillemets : { JOIN($choices) }.
scenario_value_unfit = { $key } ne peut pas prendre cette valeur.
second_scenario = Un plan n’accepte qu’un scénario, et { $first } en est déjà un.
second_plan_weather = Un plan n’accepte qu’un fichier météo, et { $first } en est déjà un.
second_load = Un plan n’accepte qu’un fichier de consommation, et { $first } en est déjà un.
scenario_file_not_open = Le fichier { $file } n’est pas ouvert. Ouvrez-le avec le scénario.
number_below_least = Saisissez { $least } ou plus.
number_outside_range = Saisissez un nombre de { $least } à { $most }.
derating_and_losses = Donnez un facteur de déclassement ou des pertes détaillées, pas les deux.
derating_not_percent = Saisissez un pourcentage, par exemple 88.
degradation_range_impossible = La fourchette doit contenir le taux, et rester entre -50 et 100.
load_file_and_appliances = Donnez un fichier de consommation ou des appareils, pas les deux.
too_many_appliances =
    Indiquez au plus { $most ->
        [one] { $most } appareil
       *[other] { $most } appareils
    }.
site_place_missing = Indiquez où se trouve l’installation.
site_sunshine_missing = Donnez douze valeurs mensuelles, ou un fichier météo.
month_too_bright = Sous cette latitude, l’ensoleillement ne peut pas dépasser { NUMBER($most, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/m² par jour en { $month }.
typical_year_lacks_month = Il contient trop peu de données d’ensoleillement à l’horizontale en { $month }. Il faut une année entière.
typical_year_too_bright = Son ensoleillement ne correspond pas au lieu. { $cause }
site_temperature_assumed = La température de l’air n’est pas indiquée : elle est supposée de { $celsius } °C.
site_weather_elsewhere = { $file } correspond à { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }. C’est ce lieu qui est utilisé.
site_weather_unplaced = { $file } n’indique pas son lieu. Vérifiez la latitude et la longitude.
site_weather_hours_filled =
    Il manque dans { $file } { $hours ->
        [one] { $hours } heure, remplacée
       *[other] { $hours } heures, remplacées
    } par la moyenne du mois.
site_sunshine_at_night = { $file } indique du soleil la nuit : son lieu ou son horloge est donc faux, et ce résultat aussi.
load_empty = Le fichier est vide.
load_not_recognised = Ce n’est ni une météo ni une courbe de charge : une courbe de charge demande une ligne par heure.
load_undated_columns = Sans dates, donnez un seul nombre par ligne, avec un point décimal.
load_undated_rows = Une courbe de charge sans dates demande une ligne pour chacune des 8 760 heures de l’année, et non { $rows }.
load_too_coarse = Une courbe de charge demande une ligne par heure, ou un pas plus fin.
load_uneven_rows = Ses lignes couvrent des durées différentes. Exportez la consommation à un pas constant.
load_column_unclear = La colonne de la consommation n’est pas identifiable. Nommez-en une seule « Load (kW) » ou « Load (kWh) ».
load_is_production = Il contient une production, et non une consommation ou une météo. Ouvrez-le dans « Mes panneaux ».
load_negative = Une consommation ne peut pas être négative.
load_too_large = C’est trop élevé pour une consommation.
load_unit_missing = Indiquez l’unité de la consommation dans son en-tête, par exemple « Load (kW) » ou « Load (kWh) ».
load_lacks_month = Une courbe de charge demande une année entière, or il manque plus de la moitié des heures du mois { $month }.
load_is_running_total = Ses valeurs ne font que croître, comme l’index d’un compteur. Donnez la consommation de chaque heure.
load_unit_assumed = { $file } n’indique pas d’unité pour { $column } : le kW est supposé.
load_unit_assumed_no_header = { $file } n’indique pas d’unité pour les nombres : le kW est supposé.
load_hours_filled =
    Il manque dans { $file } { $hours ->
        [one] { $hours } heure, remplacée
       *[other] { $hours } heures, remplacées
    } par la moyenne du mois.
load_idle_days =
    { $file } ne montre aucune consommation pendant { $days ->
        [one] { $days } jour
       *[other] { $days } jours
    }.
load_unnamed_column = les nombres
curtailed_by_converter = La puissance du convertisseur écrête { NUMBER($percent, maximumFractionDigits: 0) } % de la production du champ PV.
curtailed_by_converter_and_limit = La puissance du convertisseur et la limite d’injection écrêtent { NUMBER($percent, maximumFractionDigits: 0) } % de la production du champ PV.
planned_gain = Le taux de perte est négatif : la production augmente donc chaque année dans ce plan. Les panneaux ne s’améliorent pas avec l’âge : un gain mesuré vient en général de la météo ou d’un nettoyage.
planned_rate_uncertain = Le taux de perte est très incertain, et les dernières années le sont donc aussi. Fiez-vous à la fourchette.
sweep_case_impossible = Le cas « { $case } » est impossible. { $cause }
sweep_takes_no_values = La comparaison des supports ne prend pas de valeurs.
sweep_takes_no_second_values = Cette comparaison ne fait varier qu’un paramètre.
sweep_too_many_cases = Cela fait { $cases } cas. Le maximum est de { $most }.
cheapest_size_is_largest = La puissance la plus économique est la plus grande essayée : une plus grande le serait peut-être encore davantage. Vérifiez ce que permettent le toit et le raccordement au réseau.
stage_simulating_cases = Simulation de { $cases } cas
case_derating =
    C{ $number } : { $percent } %, { $years ->
        [one] { $years } an
       *[other] { $years } ans
    }
case_temperature = { NUMBER($celsius, minimumFractionDigits: 1, maximumFractionDigits: 1) } °C
case_albedo = Albédo { $albedo }
case_degradation = { NUMBER($percent, minimumFractionDigits: 2, maximumFractionDigits: 2) } % par an
case_size = Champ de { $array_kw } kW, convertisseur de { $converter_kw } kW
expected_needs_energy = L’historique contient un ratio et non une énergie : il ne peut pas être comparé.
expected_needs_whole_month = L’historique n’a aucun mois entier à comparer.
expected_nothing = L’installation prévue ne produit rien pendant les mois relevés. Vérifiez ses puissances.
far_from_expected = C’est loin de la production attendue. Avant de chercher un défaut, vérifiez que le lieu, le champ PV et le convertisseur du plan sont bien ceux de cette installation.
mounting_fixed = Fixe
mounting_horizontal_monthly = Axe horizontal, mensuel
mounting_horizontal_weekly = Axe horizontal, hebdomadaire
mounting_horizontal_daily = Axe horizontal, quotidien
mounting_horizontal_continuous = Axe horizontal, suiveur
mounting_vertical_axis = Axe vertical, suiveur
mounting_two_axis = Deux axes, suiveur
calendar_january = janvier
calendar_february = février
calendar_march = mars
calendar_april = avril
calendar_may = mai
calendar_june = juin
calendar_july = juillet
calendar_august = août
calendar_september = septembre
calendar_october = octobre
calendar_november = novembre
calendar_december = décembre
appliance_lights = Éclairage
appliance_fan = Ventilateur de plafond
appliance_television = Téléviseur
appliance_refrigerator = Réfrigérateur
appliance_charger = Chargeur de téléphone

ranges_invalid =
    Indiquez au plus { $most ->
        [one] { $most } période, qui ne finit pas avant son début.
       *[other] { $most } périodes, dont aucune ne finit avant son début.
    }
stage_measuring_trend = Mesure de la tendance
too_many_step_edits =
    Vous pouvez ajouter ou retirer au plus { $most ->
        [one] { $most } saut
       *[other] { $most } sauts
    }.
installed_after_record = La date d’installation, le { $day }, est postérieure au dernier relevé, le { $last }.
unknown_sample = Aucun exemple ne s’appelle « { $id } ».
no_rate_constant = Aucun taux ne peut être donné : tous les relevés sont identiques, ce qui n’arrive sur aucune installation réelle.
no_rate_constant_output = Aucun taux ne peut être donné : tous les relevés exploitables sont identiques, ce qui n’arrive sur aucune installation réelle.
no_rate_left_out_by_owner = Aucun taux ne peut être donné : il faut au moins deux ans de données, et il en reste trop peu sans les jours écartés à la main.
no_rate_left_out_by_rules = Aucun taux ne peut être donné : il faut au moins deux ans de données, et trop de ces relevés ne sont pas fiables. Voyez les jours écartés.
no_rate_no_output = Aucun taux ne peut être donné : l’historique ne montre aucune production.
no_rate_too_few_readings = Aucun taux ne peut être donné : les relevés sont trop peu nombreux pour distinguer le vieillissement des saisons et d’éventuels sauts.
no_rate_too_short = Aucun taux ne peut encore être donné : il faut au moins deux ans de données.
no_rate_too_sparse = Aucun taux ne peut encore être donné : il faut au moins deux ans de données, avec de la production la plupart des mois.
weather_disagrees = Les jours clairs et le fichier météo ne donnent pas le même taux. Un capteur d’ensoleillement a peut-être dérivé.
weather_disagrees_interval_wider = Les jours clairs et le fichier météo ne donnent pas le même taux : l’intervalle est donc plus large. Un capteur d’ensoleillement a peut-être dérivé.
weather_jump = La production par unité d’ensoleillement change brusquement d’environ { NUMBER($percent, maximumFractionDigits: 0) } % vers le { $day }. Le fichier météo change peut-être de source ou de capteur à cette date. Cet écart n’est pas compté comme vieillissement.
weather_far_from_system = Le fichier météo correspond à { NUMBER($latitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { parallel_sign }, { NUMBER($longitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { meridian_sign }, loin du lieu indiqué.
weather_unused_gaps = Le taux n’utilise pas l’ensoleillement du fichier météo : il y manque trop de jours.
weather_unused_no_narrower = Le taux n’utilise pas l’ensoleillement du fichier météo : l’intervalle est plus étroit sans lui.
weather_unused_no_sunshine = Le fichier météo ne donne pas l’ensoleillement : il ne permet donc pas de distinguer le vieillissement des années peu ensoleillées.
weather_unused_short_overlap = Le taux n’utilise pas le fichier météo : celui-ci couvre moins de deux ans de cet historique.
weather_unused_too_coarse = Le taux n’utilise pas l’ensoleillement du fichier météo : il est mensuel, et vos jours clairs donnent un intervalle plus étroit sans lui. Une météo journalière serait utile.
weather_unused_too_few_readings = Le taux n’utilise pas l’ensoleillement du fichier météo : trop peu de relevés exploitables peuvent lui être comparés.
weather_unused_typical_year = Le fichier météo décrit une année type, et non vos jours réels : le taux ne l’utilise donc pas.
added_step_near_another = Le saut ajouté le { $day } n’est pas utilisé : il est à moins d’un mois de celui du { $other }.
added_step_near_end = Le saut ajouté le { $day } n’est pas utilisé : il faut un mois de production avant et après.
days_edited_by_owner = Des jours ont été écartés ou rétablis à la main, ce qui peut modifier le taux.
loss_unusually_fast = Les panneaux vieillissent rarement aussi vite. Cherchez d’abord un ombrage croissant, un encrassement, ou des panneaux tombés en panne un à un.
many_days_left_out = { NUMBER($percent, maximumFractionDigits: 0) } % des jours ont été écartés.
rate_changed = Le taux a changé au cours de l’historique : le résultat principal est donc une moyenne. Voyez le taux au fil du temps.
rate_corrected_for_clipping = L’onduleur atteint sa limite pendant des heures qui représentent { NUMBER($percent, maximumFractionDigits: 0) } % de l’énergie d’un jour clair. Cela masque du vieillissement : le taux est donc majoré pour en tenir compte.
recent_fall = Depuis le { $day } environ, la production est très en dessous de sa tendance. C’est trop récent pour parler de saut, et ce n’est pas du vieillissement : cherchez un défaut ou de la neige sur l’installation.
step_removed_by_owner = Un saut a été retiré à la main. S’il était réel, il compte désormais comme vieillissement.
step_unclear = On ne sait pas si la production a changé brusquement vers le { $day } : le taux et son intervalle couvrent donc les deux cas. Si vous le savez, ajoutez ou retirez ce saut.
method_csd = Décomposition classique
method_csd_multiplicative = Classique, multiplicative
method_envelope = Enveloppe des jours clairs
method_envelope_weather = Enveloppe des jours clairs, combinée à l’ensoleillement
method_holt_winters = Holt-Winters
method_lls = Moindres carrés
method_per_sunshine = Production rapportée à l’ensoleillement
method_seasonal = Modèle saisonnier
method_seasonal_weather = Modèle saisonnier, corrigé de l’ensoleillement
method_stl = STL
method_year_on_year = Glissement annuel
sample_healthy = Un toit en bon état
sample_healthy_description = Dix ans de production journalière, avec une perte de 0,5 % par an.
sample_fading = Un toit qui faiblit
sample_fading_description = Sept ans de production journalière, avec une perte de 2 % par an.
sample_monthly = Totaux mensuels
sample_monthly_description = Six ans de totaux mensuels, avec une perte de 0,8 % par an.
sample_steps = Un toit qui a vécu
sample_steps_description = Huit ans avec neige, arrêts, panneaux ajoutés et une chaîne en panne, et une perte de 0,7 % par an.
sample_weather = Avec un fichier météo
sample_weather_description = Cinq ans de production et d’ensoleillement journaliers, avec une perte de 1,2 % par an.
sample_malvoni = Une centrale de 1 MW en Inde
sample_malvoni_description = Quatre ans de ratios de performance, tirés du tableau 7 de Malvoni et al. 2020, Solar Energy.

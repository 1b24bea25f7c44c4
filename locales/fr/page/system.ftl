source-title = À quelle vitesse vos panneaux solaires vieillissent-ils ?
source-drop = Déposez un fichier de production n’importe où sur cette page
source-choose = Choisir un fichier
source-samples = Pas de fichier sous la main ? Essayez un exemple
source-add = Ajouter des fichiers
source-clear = Recommencer
source-simulated = Simulé
source-measured = Mesuré
source-lead = Ouvrez votre historique de production pour savoir s’il y a un problème, combien vous perdez chaque année et ce qu’il faut faire. Votre fichier est lu dans ce navigateur et n’est jamais envoyé.
source-lead-shared = Ouvrez votre historique de production pour savoir s’il y a un problème, combien vous perdez chaque année et ce qu’il faut faire. Votre fichier est lu dans ce navigateur.
source-formats = CSV, Excel ou zip, tel que le fournit l’application ou le site de votre onduleur : un fichier ou plusieurs. Un mois de données peut révéler un défaut. Un taux de vieillissement demande deux ans.
source-many-files =
    { $first } et { $more ->
        [one] { $more } autre fichier
       *[other] { $more } autres fichiers
    }
answer-no-rate = Il est trop tôt pour dire à quel rythme vos panneaux vieillissent.
answer-spoken-no-rate = Résultat : aucun taux ne peut encore être donné.
answer-steady = Votre installation a trop peu vieilli pour que ce soit mesurable.
answer-slow = Votre installation vieillit lentement, voire pas du tout.
answer-unclear = Cet historique ne permet pas encore de distinguer le vieillissement de la météo.
answer-80 = Délai avant 80 %, à ce rythme
answer-80-century = Plus d’un siècle
answer-80-never = Pas en vue
answer-80-range-never = Pas avant un siècle, pour tout taux de la fourchette
answer-length = Durée de l’historique
answer-energy = Énergie produite
answer-energy-detail = La somme de tous les relevés
answer-loss = Votre installation perd environ { $rate } de sa production par an.
answer-loss-range = La perte réelle est très probablement comprise entre { $low } et { $high } par an.
answer-loss-caveat = C’est la perte de l’installation entière : l’encrassement, l’ombrage et les défauts y comptent, en plus de l’âge des panneaux. Elle ne prouve pas un défaut des panneaux.
answer-gain = La production de votre installation a augmenté d’environ { $rate } par an.
answer-gain-range = Le gain réel est très probablement compris entre { $least } et { $most } par an.
answer-gain-caveat = Les panneaux ne s’améliorent pas avec l’âge : autre chose a donc changé, par exemple des panneaux ajoutés, une réparation ou moins d’ombre.
answer-unclear-gain-range = La meilleure estimation est un gain de { $rate } par an, mais la réalité peut aller d’un gain de { $gain } à une perte de { $loss } par an.
answer-unclear-loss-range = La meilleure estimation est une perte de { $rate } par an, mais la réalité peut aller d’un gain de { $gain } à une perte de { $loss } par an.
answer-unclear-caveat = Cette fourchette contient zéro : une perte n’est donc pas encore certaine. Elle porte sur l’installation entière, et ne prouve aucun défaut des panneaux.
answer-weather = Cet { $interval } tient compte de la météo.
answer-interval = intervalle à 95 %
answer-interval-meaning = D’une année à l’autre, l’ensoleillement varie bien plus que les panneaux ne vieillissent : aucun historique ne donne donc un taux exact. Une fourchette ainsi calculée est censée contenir le taux réel 95 fois sur 100.
answer-method =
    { $method ->
        [envelope_weather] Méthode : enveloppe des jours clairs, combinée à l’ensoleillement.
        [seasonal] Méthode : modèle saisonnier.
        [seasonal_weather] Méthode : modèle saisonnier, corrigé de l’ensoleillement.
       *[envelope] Méthode : enveloppe des jours clairs.
    }
answer-no-clear-change = Votre installation ne montre pas de perte progressive nette.
answer-panels-loss = Les panneaux eux-mêmes perdent environ { $rate }.
answer-panels-slow = Les panneaux eux-mêmes vieillissent lentement, voire pas du tout.
answer-panels-unclear = Le rythme de vieillissement des panneaux eux-mêmes reste incertain.
answer-system = Installation entière
answer-panels = Panneaux seuls
answer-tile-rate = { $rate } de perte par an
answer-tile-range = Très probablement de { $low } à { $high }
answer-minus = Un signe moins indique un gain.
answer-weather-both = Chaque { $interval } tient compte de la météo.
answer-both-caveat = C’est le taux des panneaux qui est comparé à la garantie ; il ne prouve pas un défaut des panneaux.
answer-a-gain = un gain de { $rate }
answer-a-loss = une perte de { $rate }
answer-spoken-panels = Les panneaux seuls : entre { $low } et { $high } par an.
answer-spoken-loss = Résultat : entre une perte de { $low } et une perte de { $high } par an.
answer-spoken-either = Résultat : entre un gain de { $low } et une perte de { $high } par an.
answer-spoken-gain = Résultat : entre un gain de { $low } et un gain de { $high } par an.
answer-80-about =
    Environ { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) ->
        [one] { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } an
       *[other] { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } ans
    }
answer-80-perhaps =
    Peut-être { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) ->
        [one] { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } an
       *[other] { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } ans
    }
answer-80-range =
    { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } à { NUMBER($latest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) ->
        [one] { NUMBER($latest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } an
       *[other] { NUMBER($latest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } ans
    } après le début de l’historique
answer-80-range-long = De { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } à plus de 100 ans après le début de l’historique
answer-80-range-open =
    Au plus tôt { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) ->
        [one] { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } an
       *[other] { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } ans
    } après le début de l’historique, et peut-être bien plus tard
answer-years =
    { NUMBER($years, minimumFractionDigits: 1, maximumFractionDigits: 1) ->
        [one] { NUMBER($years, minimumFractionDigits: 1, maximumFractionDigits: 1) } an
       *[other] { NUMBER($years, minimumFractionDigits: 1, maximumFractionDigits: 1) } ans
    }
answer-days = { $days ->
        [one] { $days } jour
       *[other] { $days } jours
    }
verdict-normal =
    { $of ->
        [panels] Les panneaux vieillissent normalement.
       *[system] Vieillissement normal.
    }
verdict-normal-but-fault = Vieillissement normal, hormis le défaut ci-dessus.
verdict-normal-but-watch = Vieillissement normal, hormis le point à vérifier ci-dessus.
verdict-near-limit =
    { $of ->
        [panels] Les panneaux perdent à peu près ce qu’admet la garantie.
       *[system] À peu près ce qu’admet la garantie.
    }
verdict-near-limit-advice = C’est courant, et cela ne justifie pas un recours.
verdict-fault-apart = Le défaut ci-dessus est une question distincte.
verdict-faster =
    { $of ->
        [panels] Les panneaux vieillissent plus vite que ne l’admet la garantie.
       *[system] Plus rapide que ne l’admet la garantie.
    }
verdict-too-early =
    { $of ->
        [panels] Trop tôt pour dire si les panneaux restent dans les limites de la garantie.
       *[system] Trop tôt pour dire si cela reste dans les limites de la garantie.
    }
verdict-cannot-tell =
    { $of ->
        [panels] Cet historique ne permet pas de dire si les panneaux restent dans les limites de la garantie.
       *[system] Cet historique ne permet pas de dire si cela reste dans les limites de la garantie.
    }
verdict-expired = Mais la garantie a expiré.
verdict-rising = Le vieillissement ne peut pas être jugé.
verdict-chance = La probabilité que la perte dépasse les { $allowed } par an de la garantie est d’environ { $chance }.
verdict-chance-least = La probabilité que la perte dépasse les { $allowed } par an de la garantie est inférieure à 1 %.
verdict-chance-most = La probabilité que la perte dépasse les { $allowed } par an de la garantie est supérieure à 99 %.
verdict-no-claim-yet = Mais il n’est pas encore établi que la production soit passée sous le niveau garanti, ce qu’exige un recours.
verdict-inspect = La production est très probablement déjà sous le niveau garanti. Demandez à votre installateur de contrôler l’installation.
verdict-wait =
    Environ { $years ->
        [one] { $years } an de données en plus devrait
       *[other] { $years } ans de données en plus devraient
    } permettre de trancher, sauf si le taux réel est très proche de cette limite.
verdict-no-wait = D’autres années de telles données ne trancheraient pas de sitôt, mais un installateur peut tester les panneaux.
verdict-add-weather = Un fichier météo serait utile dès maintenant.
verdict-add-days = Des relevés journaliers seraient utiles dès maintenant.
verdict-add-either = Des relevés journaliers ou un fichier météo seraient utiles dès maintenant.
trend-title = Votre installation face à sa garantie
trend-unit = % de la production initiale
trend-measured = Tendance mesurée
trend-warranty = Garantie
trend-periods = Le taux au fil du temps
trend-periods-differ = Ces périodes diffèrent plus que ne l’explique le hasard.
trend-periods-alike = Ces périodes ne montrent pas de net changement de rythme.
trend-whole = Tout l’historique
system-band = Bande à 95 %
system-step = Saut
system-rate = Taux
system-rate-unit = % perdu par an
trend-clear-days = Jours clairs
trend-readings = Relevés
trend-about-clear-days = La production des jours clairs, hors effet des saisons et des éventuels sauts. Les saisons trop changeantes pour vraiment compter ne sont pas tracées.
trend-about-readings = La production, hors effet des saisons et des éventuels sauts. Les saisons trop changeantes pour vraiment compter ne sont pas tracées.
trend-about-panels = La garantie ne couvre que les panneaux : c’est leur courbe qu’il faut lui comparer.
trend-about-installed = La même perte est supposée pour les années entre la pose et l’historique.
trend-about-fall = Le bloc final est la production perdue depuis le { $since }, qui n’est pas du vieillissement.
trend-fault = Perte due au défaut
trend-fall = Chute récente
system-span = { $first } – { $last }
options-warranty = Saisir votre garantie
options-warranty-about = Les conditions figurent sur la fiche technique de vos panneaux. À défaut, choisissez les conditions courantes de leur époque.
options-terms = Conditions
options-terms-current = Actuelles : 84,8 % à 25 ans
options-terms-older = Anciennes : 80 % à 25 ans
options-terms-own = Les vôtres
options-installed = Date de pose
options-installed-hint = Si vide, le premier jour de production de l’historique.
options-first-year-drop = Perte la première année
options-yearly-loss = Perte annuelle ensuite
options-term = Durée
options-term-unit = ans
options-latitude = Latitude
options-latitude-unit = ° nord
options-longitude = Longitude
options-longitude-unit = ° est
options-kw = Puissance installée
options-kw-hint = La puissance crête de tous les panneaux (kWc ou kWp).
options-area = Surface des panneaux
options-area-hint = Pour le rendement de l’installation.
history-title = Historique de production
history-about-totals = Chaque barre est le total d’un mois.
history-about-days = Chaque point est un jour. Les jours clairs dessinent le bord supérieur ; les nuages ou la neige tirent les autres vers le bas.
history-about-months = Le relevé de chaque mois, en moyenne par jour.
history-about-readings = Chaque point est un relevé, en moyenne sur les jours qu’il couvre.
history-spikes = Les pics sont tronqués en haut.
history-total = Total du mois
history-reading = Relevé
history-left-out = Écarté
history-per-day = { $unit }/jour
parts-title = Le vieillissement, hors saisons
parts-about = La production varie bien plus avec les saisons qu’avec l’âge. La décomposer fait apparaître l’évolution lente.
parts-method = Décomposition
parts-output = Production
parts-observed = Observé
parts-observed-about = La production moyenne de chaque mois.
parts-trend = Tendance
parts-trend-about = Les saisons sont lissées. Les bosses viennent surtout de la météo.
parts-seasonal = Saisonnalité
parts-seasonal-about = Le motif qui se répète chaque année.
parts-residual = Résidu
parts-residual-about = Ce qui reste : météo inhabituelle, neige et arrêts.
parts-factor = facteur
parts-line = Droite ajustée
parts-too-short = Cette partie demande un historique plus long.
steps-undo = Annuler mes modifications des sauts
steps-add-title = Ajouter un changement connu
steps-add-about = Si des panneaux ont été ajoutés, perdus ou réparés, indiquez le jour. Le changement est alors mesuré, et exclu du taux.
steps-day = Jour du changement
steps-add = Ajouter le saut
steps-day-missing = Choisissez d’abord un jour.
steps-step = { $change } ({ $low } à { $high }). { $cause }
steps-step-exact = { $change }. { $cause }
steps-rose = La production a augmenté de { $size } vers le { $day }
steps-fell = La production a baissé de { $size } vers le { $day }
steps-cause-added = C’est vous qui l’avez signalé.
steps-cause-reshaped = Certaines saisons ont changé plus que d’autres, comme sous une nouvelle ombre.
steps-cause-rise = Des panneaux ont peut-être été ajoutés ou réparés.
steps-cause-fall = Une chaîne, un panneau ou un micro-onduleur est peut-être en panne.
steps-cause-huge = Un tel écart peut venir d’un onduleur entier, ou du compteur ou de son unité.
steps-about = Les sauts sont exclus du taux.
steps-remove = Retirer
steps-reject = Pas un saut
quality-title = Les jours qui comptent
quality-none = Aucun jour n’a été écarté.
quality-counts = Jours écartés, par motif
quality-spells = Jours écartés
quality-from = Du
quality-to = Au
quality-days = Jours
quality-why = Motif
quality-undo = Annuler
quality-edit = Écarter ou rétablir des jours
quality-edit-about = Écartez les jours que vous savez anormaux, par exemple pendant des travaux de toiture. Les jours sans production ne peuvent pas être rétablis.
quality-edit-wrong = Choisissez un premier jour, et un dernier jour qui ne le précède pas.
quality-leave-out = Écarter
quality-restore = Rétablir
quality-list = Jours écartés du taux : { $days }
quality-lost = Les arrêts et les périodes creuses ont coûté environ { $energy }. Un jour sans relevé n’est pas compté comme une perte.
quality-you-left-out = Vous avez écarté les jours du { $first } au { $last }.
quality-you-restored = Vous avez rétabli les jours du { $first } au { $last }.
reason-before-commissioning = Avant la mise en service
reason-gap = Pas de relevé
reason-no-output = Pas de production
reason-part-day = Des heures manquent
reason-catch-up = Après une lacune : peut inclure l’énergie de jours précédents
reason-spike = Plus qu’un jour clair ne donne
reason-impossible = Valeur impossible
reason-repeated = Même valeur répétée
reason-low-spell = Période creuse : neige, défaut ou temps très couvert
reason-by-owner = Écarté par vous
calendar-title = Calendrier
calendar-about = Plus la couleur est vive, plus la production est forte. Un petit trait gris est un jour écarté, et un blanc un jour sans relevé.
calendar-label = Production par jour. Les valeurs figurent dans le tableau de l’historique de production.
calendar-hint = Pointez un jour pour voir sa production.
calendar-day = { $day } : { $fact }
calendar-day-left-out = { $day } : { $value }. { $reason }
calendar-day-outside = { $day } : hors de l’historique
years-title = Année par année
years-account = Où est passée l’énergie
years-ageing = Vieillissement
years-outages = Arrêts
years-steps = Sauts
years-weather = Météo et encrassement
years-overlay = Les années superposées
years-overlay-about = Chaque courbe est une année. Elles diffèrent surtout par leur météo.
years-overlay-about-many = Chaque courbe est une année ; toutes sont en gris, sauf la première et la dernière années complètes. Elles diffèrent surtout par leur météo.
years-account-about = Par rapport à une installation neuve sous une météo normale.
years-account-ageing = Au total, le vieillissement a coûté environ { $energy }.
system-statistics = Statistiques
system-indices = Indices de performance
system-samples = Essayer un exemple
details-textbook-about = Un intervalle classique tient chaque mois pour une observation indépendante. Or la météo persiste : il est donc trop étroit, et n’est donné que pour comparaison.
details-methods = Le taux selon chaque méthode
details-methods-about = Les points sont les meilleures estimations, et les traits les intervalles à 95 %. Un taux négatif est un gain.
details-lines = Droites ajustées
details-lines-about = Ici, t est le numéro du mois, le taux vaut −1200 a / b, et l’incertitude est celle de Malvoni et al. 2020, éq. 11. Ces méthodes prennent l’historique tel quel, avec sa météo et ses éventuels sauts.
details-line = Droite a t + b
details-uncertainty = Incertitude
details-slope-error = Erreur sur a
details-intercept-error = Erreur sur b
details-rmse = RMSE
details-about = À propos de cette analyse
details-value = Valeur
details-readings = Relevés
details-months = Mois avec une valeur
details-first-year = Énergie ajustée de la première année
details-method = Méthode principale
details-error = Son erreur type
details-version = Version de Sunfade
details-headline = Principale : { $method }
details-textbook = Classique : { $method }
details-daily = { $count }, journaliers
details-monthly = { $count }, mensuels
details-irregular = { $count }, irréguliers
details-months-of = { $filled } sur { $all }
details-per-year = { $percent } par an
indices-meaning = Le productible final est l’énergie divisée par la puissance crête, et le productible de référence l’ensoleillement en heures de plein soleil. Le ratio de performance est le rapport du premier au second. Le facteur de charge rapporte l’énergie à ce que donnerait la puissance crête jour et nuit.
indices-days = Jours
indices-energy = Énergie, kWh
indices-final-yield = Productible final, h/jour
indices-reference-yield = Productible de référence, h/jour
indices-performance-ratio = Ratio de performance, %
indices-system-efficiency = Rendement de l’installation, %
indices-capacity-factor = Facteur de charge, %
indices-none = Les indices demandent une énergie, or cet historique contient des ratios.
indices-no-sunshine = Le productible de référence, le ratio de performance et le rendement demandent un fichier météo.
indices-horizontal = L’ensoleillement est celui à l’horizontale, et non sur les panneaux : le ratio d’un champ incliné est donc surestimé en hiver.
indices-plane = L’ensoleillement est celui dans le plan des panneaux.
indices-by-month = Par mois
indices-year = Année
indices-month = Mois
indices-years = Indices par année
indices-months = Indices par mois

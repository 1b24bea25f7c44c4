health-fault = Votre installation a un problème.
health-watch = Un point est à vérifier.
health-since = Depuis le
health-loss = Production perdue
health-cost = Cela coûte
health-per-month = { $energy } par mois
finding-chart = Voir le graphique
worth = Soit environ { $sum }, à { $price } le kWh.
worth-example = Soit environ { $sum }, à un prix d’exemple de { $price } le kWh.
worth-partly-example = Soit environ { $sum }, à { $price } le kWh, un prix fondé en partie sur des exemples.
action = Prochaine étape :
action-nothing = Il n’y a rien à faire.
action-check = Vérifiez le toit et l’écran de l’onduleur, puis refaites l’analyse dans quelques semaines.
action-alert = Activez les alertes dans l’application de l’onduleur, pour voir le prochain arrêt en un jour.
action-check-lasting = Cherchez de la saleté ou une ombre nouvelle, et un panneau ou une chaîne en panne dans l’application de l’onduleur. Si vous ne trouvez rien, demandez à votre installateur.
action-wash = Faites nettoyer les panneaux, si cela coûte moins que l’encrassement.
action-trim = Cherchez ce qui fait de l’ombre, et faites-le élaguer.
action-call-installer = Appelez votre installateur, et envoyez-lui le rapport imprimé de cette page.
action-claim = Faites jouer la garantie, avec le rapport imprimé de cette page.
causes-title = Les pertes d’énergie hors vieillissement
cause-shade = Ombrage croissant
cause-soiling = Encrassement
cause-clipping = Écrêtage
cause-curtailment = Production bridée
cause-panel-loss = Panneaux en panne
cause-outage = Arrêts
cause-snow = Neige
cause-per-year = { $energy } par an
cause-share = { $percent } de la production
cause-range = Probablement de { $low } à { $high }
cause-details = Détails
cause-details-and-chart = Détails et graphique
cause-seen-since = Cet effet apparaît le { $since }, et fait perdre { $percent } de la production annuelle.
cause-seen-until = Cet effet est visible du { $since } au { $until }, et fait perdre { $percent } de la production annuelle.
compared-title = Élément par élément
compared-count =
    Vos fichiers contiennent { $all } panneaux, chaînes ou onduleurs. À la comparaison, { $odd ->
        [0] aucun ne se démarque.
        [one] l’un d’eux se démarque.
       *[other] { $odd } se démarquent.
    }
compared-all = Les { $all } éléments
compared-named = { $name } : { $text }
compared-ok = Bon état
compared-watch = À surveiller
compared-fault = Défaut
compared-name = Élément
compared-status = État
compared-output = Production, % de l’attendu
compared-extra-rate = Perte en plus, % par an
hours-title = Heure par heure
hours-hour = Heure de la journée
hours-map = Chaque heure de l’historique
hours-map-about =
    { $days ->
        [one] Chaque colonne est un jour.
       *[other] Chaque colonne est le meilleur de { $days } jours.
    } L’ombre entame un bord, et une limite aplatit le milieu.
hours-clear = Un jour clair, avant et maintenant
hours-clear-about = Une même saison, la première année et la dernière. La brume et la chaleur font aussi varier une journée de quelques pour cent.

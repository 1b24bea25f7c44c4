fleet-welcome-long = Un seul fichier long
fleet-welcome-long-example =
    Moulin,2021-01,212
    École,2021-01,1480
fleet-welcome-columns = Une colonne chacune
fleet-welcome-columns-example =
    month,Moulin,École
    2021-01,212,1480
    2021-02,305,2110
fleet-welcome-files = Un fichier chacune
fleet-welcome-files-example =
    Moulin.csv
    École.xlsx
    tels qu’exportés
fleet-welcome-list = Facultatif : puissances et groupes
fleet-welcome-list-example =
    Moulin,4.2,ombragé
    École,30,dégagé
fleet-welcome-title = À quelle vitesse votre parc vieillit-il ?
fleet-welcome-lead = Pour un installateur, un fournisseur ou les voisins d’une rue : le taux du parc, les installations en retrait, et l’influence éventuelle de l’ombrage ou de la marque.
fleet-drop = Déposez ensemble tous les fichiers du parc
fleet-try-sample = Essayer une rue simulée de 18 toits
fleet-choose-files = Choisir des fichiers
fleet-add-files = Ajouter des fichiers
fleet-change-files = Changer de fichiers
fleet-simulated = Simulé
fleet-behind-title = Une installation est-elle en retrait ?
fleet-groups-title = Comparer des groupes
fleet-systems-title = Installations, puissances et groupes
fleet-statistics-title = Statistiques
fleet-reading-title = Comment les fichiers ont été lus
fleet-faults-title =
    { $systems ->
        [one] { $systems } installation présente
       *[other] { $systems } installations présentent
    } un défaut
fleet-faults-advice = Commencez par le système de suivi, puis l’onduleur et le toit.
fleet-faults-cost = La perte est d’environ { NUMBER($kwh, maximumSignificantDigits: 2) } kWh par mois. Commencez par le système de suivi, puis l’onduleur et le toit.
fleet-faults-more = { $systems ->
        [one] { $systems } autre installation en panne
       *[other] { $systems } autres installations en panne
    }
fleet-watch-title =
    { $systems ->
        [one] { $systems } installation
       *[other] { $systems } installations
    } à surveiller
fleet-no-fault = Aucune installation ne montre d’arrêt ni de chute soudaine à la fin de son historique.
fleet-head-found = Constat
fleet-head-lost = Perte
fleet-perhaps-lost = Peut-être { $energy } par mois
fleet-head-status = État
fleet-status-fault = Défaut
fleet-status-watch = À surveiller
fleet-status-ok = Aucun défaut vu
fleet-too-early = Il est trop tôt pour conclure.
fleet-too-early-why = Un taux demande deux ans de production d’au moins une installation.
fleet-interval = intervalle à 95 %
fleet-interval-meaning = Des voisins ont les mêmes années de soleil et de grisaille : ajouter des installations n’efface donc pas l’effet de la météo. Une fourchette ainsi calculée est censée contenir le taux réel 95 fois sur 100.
fleet-loss = Ce parc perd environ { $rate } de sa production par an.
fleet-loss-range = La perte réelle est très probablement comprise entre { $low } et { $high } par an. Cet { $interval } tient compte de la météo commune aux installations.
fleet-gain = La production de ce parc a augmenté d’environ { $rate } par an.
fleet-gain-range = Les panneaux ne s’améliorent pas : autre chose a donc changé. Le gain est compris entre { $high } et { $low } par an. Cet { $interval } tient compte de la météo commune aux installations.
fleet-unclear-gain = La meilleure estimation est un gain de { $rate } par an, mais la réalité peut aller d’un gain de { $low } à une perte de { $high } par an. Cet { $interval } tient compte de la météo commune aux installations.
fleet-unclear-loss = La meilleure estimation est une perte de { $rate } par an, mais la réalité peut aller d’un gain de { $low } à une perte de { $high } par an. Cet { $interval } tient compte de la météo commune aux installations.
fleet-unclear = Ces historiques ne permettent pas encore de montrer que le parc vieillit.
fleet-see-cost = Voir ce que coûte ce taux
fleet-paper-why = Le modèle publié ajuste le productible brut et traite la météo comme propre à chaque installation : quelques années de grisaille ou de soleil passent donc pour du vieillissement, et sa fourchette est trop étroite.
fleet-until-about =
    Environ { $years ->
        [one] { $years } an
       *[other] { $years } ans
    }
fleet-until-perhaps =
    Peut-être { $years ->
        [one] { $years } an
       *[other] { $years } ans
    }
fleet-until-never = Pas en vue
fleet-until-range =
    { $soonest } à { $latest ->
        [one] { $latest } an
       *[other] { $latest } ans
    } après le début d’un historique
fleet-until-soonest =
    Au plus tôt { $soonest ->
        [one] { $soonest } an
       *[other] { $soonest } ans
    } après le début d’un historique, et peut-être bien plus tard
fleet-until-century = Pas avant un siècle, pour tout taux de la fourchette
fleet-until-title = Délai avant 80 % de la production initiale
fleet-systems = Installations
fleet-span = { $first } – { $last }, dont { $used } dans le taux
fleet-paper-title = Perte annuelle selon le modèle publié
fleet-paper-claims = Il annonce { $low } à { $high } %
fleet-range = { $low } à { $high }
fleet-list-and-more =
    { JOIN($names, with: " ; ") } ; et { $more ->
        [one] { $more } autre
       *[other] { $more } autres
    }.
fleet-list = { JOIN($names, with: " ; ") }.
fleet-behind-system = { $system } ({ $rate } par an)
fleet-behind-too-few = Pour le savoir, il faut trois installations ayant fonctionné en même temps pendant deux ans.
fleet-behind-none = Aucune ne vieillit nettement plus vite que les autres.
fleet-behind-some = Vieillissement nettement plus rapide que les autres : { $systems }
fleet-dropped-system = { $system } ({ $loss }, { $month })
fleet-behind-about = Les installations sont comparées mois par mois : la météo commune n’intervient donc pas. Le test tient compte de leur dispersion ordinaire, et du fait d’en comparer { $systems } à la fois.
fleet-dropped = Perte soudaine de capacité, non comptée comme vieillissement :
fleet-no-groups = Pour comparer des groupes, ajoutez un fichier de caractéristiques, ou saisissez le groupe de chaque installation dans le tableau ci-dessous.
fleet-model-annual = Annuel : productible par an
fleet-model-trend = Tendance : mois lissés
fleet-model-utilization = Utilisation : part de l’idéal
fleet-model-profile = Profil : forme d’une année
fleet-group-by = Grouper par
fleet-model = Modèle publié
fleet-year = Année
fleet-layout = Disposition
fleet-unit = Unité
fleet-dates = Dates
fleet-group-by-nothing = Rien
fleet-year-fullest = La plus complète
fleet-as-found = Automatique
fleet-layout-long = Un seul tableau long
fleet-layout-columns = Une colonne par installation
fleet-layout-files = Un fichier par installation
fleet-head-system = Installation
fleet-head-size = Puissance, kW
fleet-head-group = Groupe
fleet-head-years = Années
fleet-head-yield = Productible, kWh/kW par jour
fleet-head-loss = Perte, % par an
fleet-head-model = Modèle publié, % par an
fleet-head-notes = Remarques
fleet-previous = Précédent
fleet-next = Suivant
fleet-edit-about = Modifiez une puissance ou un groupe, et les résultats suivent. Vos fichiers restent intacts.
fleet-find = Chercher une installation
fleet-page = Page { $page } sur { $pages }
fleet-size-of = Puissance de { $system } en kW
fleet-group-of = Groupe de { $system }
fleet-fell = Baisse de { $size } en { $month }.
fleet-rose = Hausse de { $size } en { $month }.
fleet-note-behind = En retrait.
fleet-size-refused = Saisissez une puissance supérieure à 0.
fleet-unit-rate = % perdu par an
fleet-series-trend = { $system }, tendance
fleet-yields-about-sample = Chaque installation a une courbe ondulée pour son productible mensuel, et une courbe lisse pour sa tendance sur douze mois. Un échantillon régulier de { $drawn } des { $systems } installations est tracé.
fleet-yields-about = Chaque installation a une courbe ondulée pour son productible mensuel, et une courbe lisse pour sa tendance sur douze mois.
fleet-rates-about-fastest = Les traits sont des intervalles à 95 %, relatifs aux autres installations. L’incertitude propre au parc les déplace tous ensemble. Voici les { $drawn } plus rapides ; le tableau des installations les donne toutes.
fleet-rates-about = Les traits sont des intervalles à 95 %, relatifs aux autres installations. L’incertitude propre au parc les déplace tous ensemble.
fleet-series-fleet-rate = Taux du parc
fleet-series-fleet = Parc
fleet-series-normal = Loi normale
fleet-series-residual = Résidu
fleet-yields-title = Chaque installation, sous la courbe du parc
fleet-rate = Taux
fleet-series-behind = En retrait
fleet-rates-title = Le taux de chaque installation
fleet-boxes-about = Une boîte contient la moitié centrale des installations, et ses moustaches les couvrent toutes.
fleet-profiles-about = Productible moyen de chaque mois, toutes années confondues.
fleet-profiles-title = Au fil de l’année
fleet-qq-title = Diagramme Q-Q normal
fleet-qq-about = Des résidus normaux suivraient la droite.
fleet-qq-axis = Quantile normal
fleet-qq-unit = écarts types
fleet-residuals-title = Résidus
fleet-residuals-about = Un bon ajustement laisse une bande régulière autour de zéro.
fleet-residuals-axis = Valeur ajustée
fleet-boxes-utilization = Utilisation
fleet-unit-share = part de l’énergie sans pertes
fleet-boxes-yield = Productible moyen
fleet-boxes-rate = Taux de perte
fleet-series-mean = { $group }, moyenne
fleet-profiles-about-year = Productible moyen en { NUMBER($year, useGrouping: "false") }, et courbe du modèle.
fleet-r-squared-about = Le « R² » des publications additionne des variances d’unités différentes : il change donc avec l’unité de temps, contrairement à celui de Nakagawa. Une ANOVA tient chaque valeur pour indépendante : sa valeur p est donc trop faible.
fleet-singular-about = Une variance est nulle, ou une corrélation parfaite : les données ne montrent pas de dispersion propre à ce terme.
fleet-crossed-about = Le même modèle, avec un effet aléatoire pour la météo de chaque année et les degrés de liberté de Satterthwaite.
fleet-model-title-year = Le modèle { model_name } publié de { NUMBER($year, useGrouping: "false") }, par REML
fleet-model-title = Le modèle { model_name } publié, par REML
fleet-not-converged = Cet ajustement n’a pas convergé.
fleet-test-f = Test F : { $subject }
fleet-test-ratio = Rapport de vraisemblance : { $subject }
fleet-test-anova = ANOVA à un facteur : { $subject }
fleet-two-df = { $numerator } et { $denominator }
fleet-table-headline = Le taux du parc
fleet-table-rates = Taux
fleet-table-tests = Test
fleet-table-tests-by-year = Groupes, année par année
fleet-table-effects = Effets fixes
fleet-table-variances = Composantes de la variance
fleet-table-fit = Ajustement
fleet-statistic-value = Valeur
fleet-statistic-measured = Installations mesurées
fleet-statistic-by-days = Dont par leurs jours clairs
fleet-statistic-weather-width = Demi-largeur due à la météo commune
fleet-statistic-systems-width = Demi-largeur due aux écarts entre installations
fleet-statistic-spread = Écart type des taux réels
fleet-statistic-crossed = Avec météo commune
fleet-statistic-effect = Effet fixe
fleet-statistic-estimate = Estimation
fleet-statistic-se = Erreur type
fleet-statistic-df = ddl
fleet-statistic-p = p
fleet-statistic-component = Composante de la variance
fleet-statistic-variance = Variance
fleet-statistic-sd = Écart type
fleet-statistic-statistic = Statistique
fleet-statistic-values = Valeurs
fleet-statistic-converged = Convergence
fleet-statistic-yes = Oui
fleet-statistic-no = Non
fleet-statistic-likelihood = Log-vraisemblance restreinte
fleet-statistic-aic = AIC
fleet-statistic-pooled-aic = AIC des moindres carrés sur données regroupées
fleet-statistic-mse = Erreur quadratique moyenne
fleet-statistic-pooled-mse = Erreur quadratique moyenne des moindres carrés sur données regroupées
fleet-statistic-correlation = Corrélation entre niveau initial et pente
fleet-statistic-marginal = R² marginal de Nakagawa
fleet-statistic-conditional = R² conditionnel de Nakagawa
fleet-statistic-papers-share = « R² » des publications, ou part de variance

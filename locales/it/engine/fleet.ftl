fleet_measuring = Misura di ogni impianto
model_name = { $model ->
       *[annual] annuale
        [trend] di tendenza
        [utilization] di utilizzo
        [profile] di profilo
    }
fleet_fitting = Stima del modello { model_name }
fleet_reporting = Preparazione del rapporto

fleet_names = «{ JOIN($names, with: "», «") }»
fleet_names_and_more = «{ JOIN($names, with: "», «") }» e { $more ->
        [one] un altro
       *[other] altri { $more }
    }
fleet_all_systems = Tutti gli impianti
fleet_unit_yield = kWh/kW al giorno
fleet_unit_utilization = dell’energia senza perdite
variance_of_systems = impianto { $term }
variance_of_years = anno
variance_residual = residuo
test_of_random_effects = effetti casuali
test_of_random_slopes = pendenze casuali
test_of_systems = impianto

fleet_read_as = { $file }: { $description }.
fleet_long_table = impianti in «{ $systems }» e produzione in «{ $production }», in { $unit } { $period ->
        [finer] per frazione di giorno
        [month] al mese
        [year] all’anno
       *[days] { $days ->
            [1] al giorno
           *[other] ogni { $days } giorni
        }
    }
fleet_column_table = una colonna per impianto, in { $unit } { $period ->
        [finer] per frazione di giorno
        [month] al mese
        [year] all’anno
       *[days] { $days ->
            [1] al giorno
           *[other] ogni { $days } giorni
        }
    }
fleet_list_with_sizes = un elenco di impianti per «{ $systems }», con le potenze in «{ $sizes }»
fleet_list_without_sizes = un elenco di impianti per «{ $systems }», senza potenze
fleet_file_each = { $files ->
        [one] { $files } file: un impianto, con il nome del file.
       *[other] { $files } file: un impianto ciascuno, con il nome del file.
    }
fleet_weather_read = { $file }: dati meteo, per l’energia senza perdite.
fleet_pvwatts_read = { $results } { $results ->
        [one] risultato
       *[other] risultati
    } di PVWatts, con le perdite rimosse.
fleet_more_notes = { $more ->
        [one] E { $more } altra nota simile.
       *[other] E altre { $more } note simili.
    }

fleet_no_production = Qui non c’è produzione. Aprire l’elenco degli impianti insieme alla loro produzione.
fleet_one_system = Qui c’è un solo impianto. Per un parco serve una colonna di nome system, una colonna per impianto o un file per impianto.
fleet_too_many_systems = Il parco ha più di { $most } impianti.
fleet_too_many_months = Nel complesso gli impianti coprono più di { $most } mesi.
fleet_columns_missing = Una tabella lunga richiede le colonne system, una data o un mese, ed energy_kwh.
fleet_row_unnamed = La riga non indica alcun impianto.
fleet_value_too_large = «{ $cell }» è troppo grande per essere un’energia.
fleet_list_too_long = L’elenco ha più di { $most } impianti.
fleet_list_empty = Un elenco di impianti richiede un’intestazione come system,kw e una riga per impianto.
fleet_list_unmatched = Nessuna riga indica un impianto del parco, come «{ $example }».
fleet_weather_without_place = Non indica a quale località si riferisce. Indicare latitudine e longitudine.
group_unknown = Nessuna colonna «{ $property }» dà un solo valore per ogni impianto. Provare con { $names }.
group_without_columns = Nessuna colonna «{ $property }» dà un solo valore per ogni impianto. Aggiungerla come colonna.

fleet_size_varies = La potenza di «{ $system }» cambia da una riga all’altra. È stata usata la prima.
fleet_household_columns = Ogni colonna è stata intesa come un impianto, ma alcune sembrano i consumi o le immissioni di una sola casa.
fleet_date_order_assumed = Le date sono state lette con { $order ->
        [day_first] il giorno
        [month_first] il mese
       *[year_first] l’anno
    } per primo.
fleet_rows_conflict = { $rows } { $rows ->
        [one] riga ripeteva
       *[other] righe ripetevano
    } un impianto e una data con un altro valore. È stato tenuto il primo valore.
fleet_weather_unused = { $file } non è stato usato: si usa un solo file meteo.
fleet_file_left_out = Escluso: { $reason }
fleet_units_mixed = «{ $system }» è indicato in due tipi di unità. È stato usato il primo.
fleet_listed_without_production = In elenco, ma senza produzione: { $names }.
fleet_systems_without_values = Esclusi, perché senza valori leggibili: { $names }.
fleet_impossible_days = Alcuni giorni di { $names } sono impossibili. Sono esclusi da tassi e rese, ma il modello degli studi li prende così come sono.
fleet_sensors_left_out = { $columns ->
        [one] Una colonna è un sensore e non un impianto, ed è stata esclusa: { JOIN($names) }.
       *[other] { $columns } colonne sono sensori e non impianti, e sono state escluse, tra cui { JOIN($names) }.
    }
fleet_files_overlap = Più file contengono gli stessi giorni di { $names }. È stato usato il primo.
fleet_pvwatts_unmatched = Non usati: { $names }. Inserire il nome dell’impianto nel nome del suo file PVWatts.
fleet_orientation_assumed = Mancano le colonne tilt e azimuth per { $names }: sono stati ipotizzati { $tilt }° e l’orientamento verso l’equatore.

groups_not_compared = I gruppi non sono confrontati: «{ $property }» deve avere da 2 a { $most } valori diversi.
fleet_yield_implausible = La resa di { $names } non è plausibile. Controllare le potenze e l’unità dell’energia.
fleet_spread_wide = Questi impianti differiscono molto più di quanto invecchino i pannelli. Gran parte della variazione dipende da guasti, riparazioni o sporco, quindi il tasso del parco descrive gli impianti interi e dice poco dei loro pannelli.
fleet_rate_from_one_system = Un solo impianto ha dati sufficienti, quindi il tasso è soltanto il suo.
model_not_converged = Il modello { model_name } non è arrivato a convergenza. Non fare affidamento sui suoi valori.
model_takes_part_years = Il modello annuale degli studi tratta { $years ->
        [one] come intero { $years } anno parziale
       *[other] come interi { $years } anni parziali
    } di un impianto, benché manchino delle stagioni. Questo può distorcere il modello, ma non il tasso del parco.

fleet_system_too_short = Meno di due anni di produzione utilizzabile: escluso dal tasso del parco.
fleet_system_without_size = Senza potenza: escluso dal modello e dalle rese.
fleet_system_without_group = Senza gruppo: escluso dal modello.
fleet_system_without_reference = Senza energia di riferimento: escluso dal modello.
fleet_system_without_year = Senza letture in quell’anno: escluso dal modello.
fleet_system_too_few_months = Troppo pochi mesi consecutivi: escluso dal modello.

model_too_few_systems = { $model ->
       *[annual] Impossibile stimare il modello annuale: servono almeno due impianti con la potenza e letture in due anni solari.
        [trend] Impossibile stimare il modello di tendenza: servono almeno due impianti con la potenza e più di 13 mesi consecutivi.
        [utilization] Impossibile stimare il modello di utilizzo: servono almeno due impianti con un’energia di riferimento senza perdite, presa da una colonna reference_kwh, da un risultato di PVWatts con il nome di ogni impianto, o da un file meteo e dalla potenza di ogni impianto.
        [profile] Impossibile stimare il modello di profilo: servono almeno due impianti con la potenza e letture in otto mesi di uno stesso anno.
    }
model_too_few_groups = Impossibile stimare il modello { model_name }: servono impianti di almeno due gruppi, e più impianti che gruppi.
model_too_many_groups = Impossibile stimare il modello { model_name }: confronta al massimo { $most } gruppi.
model_too_few_values = Impossibile stimare il modello { model_name }: i valori sono troppo pochi.
model_confounded = Impossibile stimare il modello { model_name }: i dati non permettono di distinguerne i termini.
model_no_scatter = Impossibile stimare il modello { model_name }: i valori non hanno una dispersione da misurare.

refusal_too_few_systems = servono almeno due impianti con { $needs }
refusal_needs_annual = la potenza e letture in due anni solari
refusal_needs_trend = la potenza e più di 13 mesi consecutivi
refusal_needs_utilization = un’energia di riferimento senza perdite, presa da una colonna reference_kwh, da un risultato di PVWatts con il nome di ogni impianto, o da un file meteo e dalla potenza di ogni impianto
refusal_needs_profile = la potenza e letture in otto mesi di uno stesso anno
refusal_too_few_groups = servono impianti di almeno due gruppi, e più impianti che gruppi
refusal_too_many_groups = confronta al massimo { $most } gruppi
refusal_too_few_values = i valori sono troppo pochi
refusal_confounded = i dati non permettono di distinguerne i termini
refusal_no_scatter = i valori non hanno una dispersione da misurare

groups_differ = Gli impianti con { $property } «{ $level }» { $measure ->
       *[rate] perdono { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % di produzione all’anno
        [yield] rendono all’inizio { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW al giorno
        [utilization] forniscono { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % dell’energia senza perdite
    } { $direction ->
       *[more] in più
        [less] in meno
    } rispetto a quelli con «{ $baseline }» (intervallo al 95 %: da { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } a { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
groups_may_differ = { $measure ->
       *[rate] Nessuna chiara differenza di degrado tra { $property } «{ $level }» e «{ $baseline }». I primi sembrano perdere { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % di produzione all’anno
        [yield] Nessuna chiara differenza di resa iniziale tra { $property } «{ $level }» e «{ $baseline }». I primi sembrano rendere all’inizio { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW al giorno
        [utilization] Nessuna chiara differenza di utilizzo tra { $property } «{ $level }» e «{ $baseline }». I primi sembrano fornire { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % dell’energia senza perdite
    } { $direction ->
       *[more] in più
        [less] in meno
    }, ma su { $comparisons } confronti potrebbe essere un caso.
groups_not_told_apart = { $measure ->
       *[rate] Nessuna chiara differenza di degrado tra { $property } «{ $level }» e «{ $baseline }». Ciò non dimostra che siano uguali: i primi potrebbero perdere da { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % all’anno in meno a { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } in più.
        [yield] Nessuna chiara differenza di resa iniziale tra { $property } «{ $level }» e «{ $baseline }». Ciò non dimostra che siano uguali: i primi potrebbero rendere all’inizio da { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW al giorno in meno a { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } in più.
        [utilization] Nessuna chiara differenza di utilizzo tra { $property } «{ $level }» e «{ $baseline }». Ciò non dimostra che siano uguali: i primi potrebbero fornire da { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % dell’energia senza perdite in meno a { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } in più.
    }
group_too_small = Gli impianti con { $property } «{ $level }» che hanno un tasso sono troppo pochi per confrontarne il degrado.
profiles_differ = La resa mensile differisce chiaramente per { $property } in { $clear } su { $tested } { $tested ->
        [one] anno
       *[other] anni
    }: { JOIN($years) }.
profiles_not_told_apart = Nessuna chiara differenza di resa mensile per { $property }, in nessun anno. Ciò non dimostra che siano uguali.

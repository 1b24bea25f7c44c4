fleet-welcome-long = Un solo file lungo
fleet-welcome-long-example =
    Via Roma,2021-01,212
    Scuola,2021-01,1480
fleet-welcome-columns = Una colonna per impianto
fleet-welcome-columns-example =
    month,Via Roma,Scuola
    2021-01,212,1480
    2021-02,305,2110
fleet-welcome-files = Un file per impianto
fleet-welcome-files-example =
    Via Roma.csv
    Scuola.xlsx
    così come esportati
fleet-welcome-list = Facoltativo: potenze e gruppi
fleet-welcome-list-example =
    Via Roma,4.2,ombra
    Scuola,30,sole
fleet-welcome-title = Quanto in fretta invecchia il suo parco impianti?
fleet-welcome-lead = Per un installatore, un fornitore o un gruppo di vicini: il tasso del parco, gli impianti che restano indietro, e se ombra o marca fanno la differenza.
fleet-drop = Trascinare qui tutti insieme i file del parco
fleet-try-sample = Prova una via simulata di 18 tetti
fleet-choose-files = Scegli i file
fleet-add-files = Aggiungi file
fleet-change-files = Cambia file
fleet-simulated = Simulato

fleet-behind-title = Qualche impianto resta indietro?
fleet-groups-title = Confronto tra gruppi
fleet-systems-title = Impianti, potenze e gruppi
fleet-statistics-title = Statistiche
fleet-reading-title = Come sono stati letti i file

fleet-faults-title = { $systems } { $systems ->
        [one] impianto ha
       *[other] impianti hanno
    } un guasto
fleet-faults-advice = Iniziare dal monitoraggio, poi passare all’inverter e al tetto.
fleet-faults-cost = Si stanno perdendo circa { NUMBER($kwh, maximumSignificantDigits: 2) } kWh al mese. Iniziare dal monitoraggio, poi passare all’inverter e al tetto.
fleet-faults-more = { $systems ->
        [one] { $systems } altro impianto con un guasto
       *[other] { $systems } altri impianti con un guasto
    }
fleet-watch-title = { $systems } { $systems ->
        [one] impianto
       *[other] impianti
    } da seguire
fleet-no-fault = Nessun impianto mostra un arresto o un calo improvviso alla fine del suo storico.
fleet-head-found = Che cosa è emerso
fleet-head-lost = Perdita
fleet-perhaps-lost = Forse { $energy } al mese
fleet-head-status = Stato
fleet-status-fault = Guasto
fleet-status-watch = Da seguire
fleet-status-ok = Nessun guasto rilevato

fleet-too-early = È troppo presto per dirlo.
fleet-too-early-why = Per un tasso servono due anni di produzione di almeno un impianto.
fleet-interval = intervallo al 95 %
fleet-interval-meaning = Impianti vicini condividono gli anni soleggiati e quelli grigi, quindi aggiungerne altri non annulla l’effetto del meteo. Un intervallo così calcolato dovrebbe contenere il tasso reale 95 volte su 100.
fleet-loss = Questo parco perde circa { $rate } di produzione all’anno.
fleet-loss-range = La perdita reale è molto probabilmente tra { $low } e { $high } all’anno. Questo { $interval } tiene conto del meteo comune agli impianti.
fleet-gain = La produzione di questo parco è salita di circa { $rate } all’anno.
fleet-gain-range = I pannelli non migliorano, quindi è cambiato qualcos’altro. L’aumento è tra { $high } e { $low } all’anno. Questo { $interval } tiene conto del meteo comune agli impianti.
fleet-unclear-gain = La stima migliore è un aumento di { $rate } all’anno, ma il valore reale potrebbe andare da un aumento di { $low } a una perdita di { $high } all’anno. Questo { $interval } tiene conto del meteo comune agli impianti.
fleet-unclear-loss = La stima migliore è una perdita di { $rate } all’anno, ma il valore reale potrebbe andare da un aumento di { $low } a una perdita di { $high } all’anno. Questo { $interval } tiene conto del meteo comune agli impianti.
fleet-unclear = Questi dati non possono ancora mostrare che il parco stia invecchiando.
fleet-see-cost = Vedi quanto costa questo tasso
fleet-paper-why = Il modello degli studi usa la resa grezza e tratta il meteo di ogni impianto come indipendente: così pochi anni grigi o soleggiati passano per degrado, e il suo intervallo è troppo stretto.
fleet-until-about = Circa { $years } { $years ->
        [one] anno
       *[other] anni
    }
fleet-until-perhaps = Forse { $years } { $years ->
        [one] anno
       *[other] anni
    }
fleet-until-never = Non in vista
fleet-until-range = Da { $soonest } a { $latest } { $latest ->
        [one] anno
       *[other] anni
    } dall’inizio di uno storico
fleet-until-soonest = Non prima di { $soonest } { $soonest ->
        [one] anno
       *[other] anni
    } dall’inizio di uno storico, e forse molto più tardi
fleet-until-century = Non entro un secolo, con nessun tasso dell’intervallo
fleet-until-title = Fino all’80 % della produzione iniziale
fleet-systems = Impianti
fleet-span = { $first } – { $last }; inclusi nel tasso: { $used }
fleet-paper-title = Perdita annua secondo il modello degli studi
fleet-paper-claims = Dichiara da { $low } a { $high } %
fleet-range = da { $low } a { $high }

fleet-list-and-more = { JOIN($names, with: "; ") }; e { $more ->
        [one] un altro
       *[other] altri { $more }
    }.
fleet-list = { JOIN($names, with: "; ") }.
fleet-behind-system = { $system } ({ $rate } all’anno)
fleet-behind-too-few = Per dirlo servono tre impianti che abbiano funzionato in parallelo per due anni.
fleet-behind-none = Nessuno invecchia chiaramente più in fretta degli altri.
fleet-behind-some = Degrado chiaramente più rapido degli altri: { $systems }
fleet-dropped-system = { $system } ({ $loss }, { $month })
fleet-behind-about = Gli impianti sono confrontati mese per mese, così il meteo comune non incide. Il test tiene conto della loro normale dispersione e del fatto che se ne confrontano { $systems } insieme.
fleet-dropped = Perdita improvvisa di capacità, non conteggiata come degrado:
fleet-no-groups = Per confrontare i gruppi, aggiungere un file di proprietà o scrivere il gruppo di ogni impianto nella tabella qui sotto.

fleet-model-annual = Annuale: resa annua
fleet-model-trend = Tendenza: mesi livellati
fleet-model-utilization = Utilizzo: quota dell’ideale
fleet-model-profile = Profilo: andamento nell’anno
fleet-group-by = Raggruppa per
fleet-model = Modello degli studi
fleet-year = Anno
fleet-layout = Disposizione
fleet-unit = Unità
fleet-dates = Date
fleet-group-by-nothing = Niente
fleet-year-fullest = Il più completo
fleet-as-found = Come rilevato
fleet-layout-long = Una tabella lunga
fleet-layout-columns = Una colonna per impianto
fleet-layout-files = Un file per impianto

fleet-head-system = Impianto
fleet-head-size = Potenza, kW
fleet-head-group = Gruppo
fleet-head-years = Anni
fleet-head-yield = Resa, kWh/kW al giorno
fleet-head-loss = Perdita, % annuo
fleet-head-model = Modello degli studi, % annuo
fleet-head-notes = Note
fleet-previous = Indietro
fleet-next = Avanti
fleet-edit-about = Se si cambia una potenza o un gruppo, i risultati si aggiornano. I file restano come sono.
fleet-find = Cerca un impianto
fleet-page = Pagina { $page } di { $pages }
fleet-size-of = Potenza di { $system } in kW
fleet-group-of = Gruppo di { $system }
fleet-fell = Calo di { $size } ({ $month }).
fleet-rose = Aumento di { $size } ({ $month }).
fleet-note-behind = Resta indietro.
fleet-size-refused = Inserire una potenza maggiore di 0.

fleet-unit-rate = % di perdita annua
fleet-series-trend = { $system }, tendenza
fleet-yields-about-sample = Ogni impianto ha una linea ondulata per la resa mensile e una liscia per la tendenza su dodici mesi. È mostrato un campione uniforme di { $drawn } impianti su { $systems }.
fleet-yields-about = Ogni impianto ha una linea ondulata per la resa mensile e una liscia per la tendenza su dodici mesi.
fleet-rates-about-fastest = Le linee sono intervalli al 95 % rispetto agli altri impianti. L’incertezza del parco li sposta tutti insieme. Questi sono i { $drawn } più rapidi; la tabella degli impianti li riporta tutti.
fleet-rates-about = Le linee sono intervalli al 95 % rispetto agli altri impianti. L’incertezza del parco li sposta tutti insieme.
fleet-series-fleet-rate = Tasso del parco
fleet-series-fleet = Parco
fleet-series-normal = Normale
fleet-series-residual = Residuo
fleet-yields-title = Tutti gli impianti, sotto la linea del parco
fleet-rate = Tasso
fleet-series-behind = Resta indietro
fleet-rates-title = Il tasso di ogni impianto
fleet-boxes-about = Una scatola contiene la metà centrale degli impianti, i suoi baffi li contengono tutti.
fleet-profiles-about = Resa media di ogni mese, su tutti gli anni.
fleet-profiles-title = Nel corso dell’anno
fleet-qq-title = Grafico Q-Q normale
fleet-qq-about = Residui normali seguirebbero la retta.
fleet-qq-axis = Quantile normale
fleet-qq-unit = deviazioni standard
fleet-residuals-title = Residui
fleet-residuals-about = Un buon adattamento lascia una fascia uniforme intorno allo zero.
fleet-residuals-axis = Valore stimato
fleet-boxes-utilization = Utilizzo
fleet-unit-share = quota dell’energia senza perdite
fleet-boxes-yield = Resa media
fleet-boxes-rate = Tasso di perdita
fleet-series-mean = { $group }, media
fleet-profiles-about-year = Resa media nel { NUMBER($year, useGrouping: "false") }, e curva del modello.

fleet-r-squared-about = L’«R²» degli studi somma varianze con unità diverse, quindi cambia con l’unità di tempo. Quello di Nakagawa no. Un’ANOVA tratta ogni valore come indipendente, quindi il suo valore p è troppo piccolo.
fleet-singular-about = Una varianza è zero, o una correlazione è perfetta: i dati non mostrano una dispersione propria di quel termine.
fleet-crossed-about = Lo stesso modello con un effetto casuale per il meteo di ogni anno, e i gradi di libertà di Satterthwaite.
fleet-model-title-year = Modello { model_name } degli studi per il { NUMBER($year, useGrouping: "false") }, con REML
fleet-model-title = Modello { model_name } degli studi, con REML
fleet-not-converged = Questa stima non è arrivata a convergenza.
fleet-test-f = Test F: { $subject }
fleet-test-ratio = Rapporto di verosimiglianza: { $subject }
fleet-test-anova = ANOVA a una via: { $subject }
fleet-two-df = { $numerator } e { $denominator }
fleet-table-headline = Il tasso del parco
fleet-table-rates = Tassi
fleet-table-tests = Test
fleet-table-tests-by-year = Gruppi, anno per anno
fleet-table-effects = Effetti fissi
fleet-table-variances = Componenti della varianza
fleet-table-fit = Adattamento
fleet-statistic-value = Valore
fleet-statistic-measured = Impianti misurati
fleet-statistic-by-days = Di cui dai giorni sereni
fleet-statistic-weather-width = Semiampiezza dovuta al meteo comune
fleet-statistic-systems-width = Semiampiezza dovuta alle differenze tra impianti
fleet-statistic-spread = Deviazione standard dei tassi reali
fleet-statistic-crossed = Con meteo comune
fleet-statistic-effect = Effetto fisso
fleet-statistic-estimate = Stima
fleet-statistic-se = Errore standard
fleet-statistic-df = gdl
fleet-statistic-p = p
fleet-statistic-component = Componente della varianza
fleet-statistic-variance = Varianza
fleet-statistic-sd = Deviazione standard
fleet-statistic-statistic = Statistica
fleet-statistic-values = Valori
fleet-statistic-converged = Convergenza
fleet-statistic-yes = Sì
fleet-statistic-no = No
fleet-statistic-likelihood = Log-verosimiglianza ristretta
fleet-statistic-aic = AIC
fleet-statistic-pooled-aic = AIC dei minimi quadrati aggregati
fleet-statistic-mse = Errore quadratico medio
fleet-statistic-pooled-mse = Errore quadratico medio dei minimi quadrati aggregati
fleet-statistic-correlation = Correlazione tra intercetta e pendenza
fleet-statistic-marginal = R² marginale di Nakagawa
fleet-statistic-conditional = R² condizionale di Nakagawa
fleet-statistic-papers-share = «R²» degli studi, o quota di varianza

health_all_clear = Fino al { $day } la produzione non mostra arresti né cali improvvisi rispetto alla stessa stagione degli anni precedenti.
health_all_clear_first_year = Fino al { $day } la produzione non mostra arresti né cali improvvisi. Senza un anno precedente di confronto, si vedrebbe solo un forte calo.
health_all_clear_output_only = L’impianto ha prodotto fino al { $day }. Lo storico è troppo breve per dire se produce quanto dovrebbe.

health_never_any_output = Lo storico non mostra alcuna produzione. O l’impianto è spento, o questa non è la sua produzione.
health_no_output = L’impianto non produce nulla dal { $since }, cioè da { $days } { $days ->
        [one] giorno
       *[other] giorni
    }. È spento l’impianto, oppure il suo monitoraggio.
health_no_output_briefly = Lo storico non mostra produzione dal { $since }. Potrebbe essere solo un ritardo dei dati: controllare l’inverter.
health_no_output_may_be_snow = L’impianto non produce nulla dal { $since }, cioè da { $days } { $days ->
        [one] giorno
       *[other] giorni
    }. Potrebbe essere neve. Se i pannelli sono liberi, è un guasto.
health_no_output_to_year_end = L’impianto non produce nulla dal { $since }, cioè da { $days } { $days ->
        [one] giorno
       *[other] giorni
    }. A meno che il file non sia stato esportato quel giorno, l’impianto o il suo monitoraggio è spento.
health_record_ended = Qualcosa sembrava non andare quando le letture sono terminate il { $last }, oltre un anno prima di quelle degli altri impianti. Da allora non si sa nulla.
health_readings_stuck = Dal { $since } le letture ripetono lo stesso valore, quindi non mostrano come va l’impianto. Controllare il monitoraggio.
health_zeros_may_be_padding = Dal { $since } il file contiene solo zeri. Se è stato esportato allora, sono giorni ancora a venire. Se è stato esportato dopo, l’impianto si è fermato.

health_fall = All’incirca dal { $since } la produzione è più bassa di circa { NUMBER($percent, maximumFractionDigits: 0) } %. È troppo, e dura da troppo tempo, per dipendere dal meteo.
health_fall_may_be_snow = All’incirca dal { $since } la produzione è più bassa di circa { NUMBER($percent, maximumFractionDigits: 0) } %. Potrebbe essere neve o tempo nuvoloso. Se resta bassa in un giorno di sole con i pannelli liberi, è un guasto.
health_fall_may_be_weather = All’incirca dal { $since } la produzione è più bassa di circa { NUMBER($percent, maximumFractionDigits: 0) } %. Potrebbe ancora essere tempo nuvoloso. Se resta bassa in un giorno di sole, è un guasto.
health_last_reading_low = L’ultima lettura, dal { $since }, è sotto la norma di circa { NUMBER($percent, maximumFractionDigits: 0) } %. Se il suo periodo non era concluso quando è stato creato il file, la spiegazione è questa.
health_step_down = La produzione è calata intorno al { $since } ed è ancora più bassa di { NUMBER($percent, maximumFractionDigits: 0) } %. Se non sono stati tolti pannelli, una parte dell’impianto è guasta o coperta.
health_step_down_unclear = La produzione è calata intorno al { $since } ed è ancora più bassa di { NUMBER($percent, maximumFractionDigits: 0) } %. Potrebbe trattarsi di un pannello guasto, di sporco o di una modifica all’impianto o al contatore.

health_chart_about = Ogni punto è una lettura. Confrontare quelle dal { $since } in poi con la linea tratteggiata.
health_chart_title = Produzione prima e dopo
health_series_before = Prima
health_series_now = Norma dopo il calo
health_series_since = Dopo
health_series_usual = Norma stagionale
health_series_within_reach = Produzione possibile
health_unit_kwh_a_day = kWh al giorno
health_unit_percent = %
health_unit_yield_a_day = kWh/kWp al giorno

part_aged = { $name } perde { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % all’anno più degli altri, e dal { $since } ha accumulato un distacco di { NUMBER($percent, maximumFractionDigits: 0) } %. Il meteo è lo stesso per tutti, quindi è un elemento a sostegno di una richiesta in garanzia.
part_ageing_fast = { $name } perde { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % all’anno più degli altri, e dal { $since } ha accumulato un distacco di { NUMBER($percent, maximumFractionDigits: 0) } %.
part_always_a_third_low = { $name } produce { NUMBER($percent, maximumFractionDigits: 0) } % in meno degli altri pannelli, con il sole come con le nuvole. La perdita di un terzo fa pensare a un diodo di bypass guasto.
part_always_low = { $name } produce { NUMBER($percent, maximumFractionDigits: 0) } % in meno degli altri pannelli, con il sole come con le nuvole. Se non è un pannello più piccolo, è difettoso.
part_chart_about = La sua produzione, in percentuale di quella attesa in base agli altri. Il meteo è lo stesso per tutti, quindi non incide.
part_chart_title = { $name } rispetto agli altri
part_dead = { $name } non produce nulla dal { $since }, mentre gli altri hanno continuato a produrre.
part_lost_a_third = Dal { $since } { $name } produce { NUMBER($percent, maximumFractionDigits: 0) } % in meno, rispetto agli altri. La perdita di un terzo fa pensare a un diodo di bypass guasto.
part_low_in_one_season = { $name } è alla pari con gli altri nella sua stagione migliore, ma produce { NUMBER($percent, maximumFractionDigits: 0) } % in meno nella peggiore. In quel periodo è in ombra, oppure ha un altro orientamento.
part_may_be_weak = Dal { $since } { $name } produce { NUMBER($percent, maximumFractionDigits: 0) } % in meno, rispetto agli altri. Potrebbe trattarsi di sporco, di neve o di un guasto.
part_never_any_output = { $name } non mostra alcuna produzione. Non è in uso, oppure non ha mai funzionato.
part_off = { $name } non produce nulla dal { $since }, mentre gli altri hanno continuato a produrre. Se nulla copre i pannelli, è un guasto.
part_replaced = { $name } termina il { $since }, e { $other } sembra averne preso il posto.
part_series_others = Gli altri
part_shade_growing = { $name } ha perso { NUMBER($percent, maximumFractionDigits: 0) } % rispetto agli altri in una stagione, e poco nel resto dell’anno. Questo fa pensare a un’ombra in aumento.
part_smaller = { $name } ha sempre prodotto circa { NUMBER($percent, maximumFractionDigits: 0) } % in meno degli altri. Potrebbe avere una potenza minore o un altro orientamento.
part_unread = { $name } non ha letture dal { $since }, a differenza degli altri. O c’è un guasto, o nei file mancano i suoi dati.
part_unread_lately = { $name } non ha letture dal { $since }. I suoi dati potrebbero essere solo in ritardo.
part_weak = Dal { $since } { $name } produce { NUMBER($percent, maximumFractionDigits: 0) } % in meno, rispetto agli altri. Il meteo è lo stesso per tutti, quindi si tratta di un guasto o di una nuova ombra.
parts_at_fault = { $count ->
        [one] { $count } componente dell’impianto è fermo o rende poco: { JOIN($names) }.
       *[other] { $count } componenti dell’impianto sono fermi o rendono poco, tra cui { JOIN($names, last: " e ") }.
    }
parts_to_watch = { $count ->
        [one] { $count } componente dell’impianto resta indietro rispetto agli altri: { JOIN($names) }.
       *[other] { $count } componenti dell’impianto restano indietro rispetto agli altri, tra cui { JOIN($names, last: " e ") }.
    }

outage_chart_title = Energia persa per i fermi
outage_found = L’impianto è rimasto fermo, del tutto o in parte, per circa { NUMBER($days, maximumFractionDigits: 0) } { NUMBER($days, maximumFractionDigits: 0) ->
        [one] giorno
       *[other] giorni
    } all’anno, perdendo { NUMBER($percent, maximumFractionDigits: 1) } % dell’energia.
outage_mostly_once = L’impianto è rimasto fermo, del tutto o in parte, per { $days ->
        [one] { $days } giorno
       *[other] { $days } giorni
    } in totale, soprattutto nell’anno intorno al { $around }, perdendo { NUMBER($percent, maximumFractionDigits: 1) } % dell’energia dell’intero periodo.
outage_longest = Il fermo più lungo è iniziato il { $first } ed è durato { $days } { $days ->
        [one] giorno
       *[other] giorni
    }.
outage_may_be_logger = Gli zeri possono anche significare che era spento solo il monitoraggio. Non sono conteggiati i giorni senza lettura, né quelli i cui dati sono stati recuperati in seguito.
outage_set_alert = Un avviso dell’app dell’inverter segnalerebbe il prossimo fermo entro un giorno.
snow_by_weather = Sono giorni di gelo in cui l’impianto ha prodotto molto meno di quanto l’irraggiamento permetteva.
snow_chart_title = Energia persa per la neve
snow_found = La neve sembra coprire i pannelli per circa { NUMBER($days, maximumFractionDigits: 0) } { NUMBER($days, maximumFractionDigits: 0) ->
        [one] giorno
       *[other] giorni
    } all’anno, sottraendo { NUMBER($percent, maximumFractionDigits: 1) } % della loro energia.
snow_leave_it = La neve non fa invecchiare i pannelli, e liberare un tetto vale di rado il rischio.
snow_without_weather = Sono periodi invernali con produzione quasi nulla. Una copertura breve si confonde con le nuvole, quindi la perdita reale potrebbe essere maggiore. Dati meteo giornalieri permetterebbero di distinguerle.
spells_chart_about = Ogni barra è quanto l’impianto avrebbe prodotto di norma nei giorni persi di quell’anno.
spells_series_lost = Persa
spells_unit_kwh = kWh
spells_unit_yield = kWh/kWp

fleet_systems_at_fault = { $count } { $count ->
        [one] impianto ha
       *[other] impianti hanno
    } un guasto: { $names }.

ranges_invalid = Indicare al massimo { $most ->
        [one] { $most } periodo, che non finisca prima di iniziare.
       *[other] { $most } periodi, nessuno dei quali finisca prima di iniziare.
    }
stage_measuring_trend = Misura della tendenza
too_many_step_edits = { $most ->
        [one] Si può aggiungere o rimuovere al massimo { $most } gradino.
       *[other] Si possono aggiungere o rimuovere al massimo { $most } gradini.
    }
installed_after_record = La data di installazione, { $day }, è successiva all’ultima lettura, del { $last }.
unknown_sample = Non esiste un esempio di nome «{ $id }».

no_rate_constant = Non si può dare un tasso: le letture sono tutte uguali, cosa che non accade in nessun impianto reale.
no_rate_constant_output = Non si può dare un tasso: le letture utilizzabili sono tutte uguali, cosa che non accade in nessun impianto reale.
no_rate_left_out_by_owner = Non si può dare un tasso: servono almeno due anni di dati, e senza i giorni esclusi a mano ne restano troppo pochi.
no_rate_left_out_by_rules = Non si può dare un tasso: servono almeno due anni di dati, e troppe di queste letture non sono attendibili. Vedere i giorni esclusi.
no_rate_no_output = Non si può dare un tasso: lo storico non mostra alcuna produzione.
no_rate_too_few_readings = Non si può dare un tasso: le letture sono troppo poche per distinguere il degrado dalle stagioni e da eventuali gradini.
no_rate_too_short = Non si può ancora dare un tasso: servono almeno due anni di dati.
no_rate_too_sparse = Non si può ancora dare un tasso: servono almeno due anni di dati, con produzione nella maggior parte dei mesi.

weather_disagrees = I giorni sereni e il file meteo non concordano sul tasso. Un sensore di irraggiamento potrebbe essersi starato.
weather_disagrees_interval_wider = I giorni sereni e il file meteo non concordano sul tasso, quindi l’intervallo è più ampio. Un sensore di irraggiamento potrebbe essersi starato.
weather_jump = La produzione per unità di irraggiamento fa un salto di circa { NUMBER($percent, maximumFractionDigits: 0) } % intorno al { $day }. In quel punto il file meteo potrebbe cambiare fonte o sensore. Il salto non è conteggiato come degrado.
weather_far_from_system = Il file meteo si riferisce a { NUMBER($latitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { parallel_sign }, { NUMBER($longitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { meridian_sign }, lontano dalla località indicata.
weather_unused_gaps = Il tasso non usa l’irraggiamento del file meteo: mancano troppi giorni.
weather_unused_no_narrower = Il tasso non usa l’irraggiamento del file meteo: senza, l’intervallo è più stretto.
weather_unused_no_sunshine = Il file meteo non contiene l’irraggiamento, quindi non può distinguere il degrado dagli anni poco soleggiati.
weather_unused_short_overlap = Il tasso non usa il file meteo: copre meno di due anni di questo storico.
weather_unused_too_coarse = Il tasso non usa l’irraggiamento del file meteo: è mensile, e i giorni sereni da soli danno un intervallo più stretto. Dati meteo giornalieri sarebbero utili.
weather_unused_too_few_readings = Il tasso non usa l’irraggiamento del file meteo: le letture utilizzabili per il confronto sono troppo poche.
weather_unused_typical_year = Il file meteo è un anno tipo e non riguarda i giorni reali dell’impianto, quindi il tasso non lo usa.

added_step_near_another = Il gradino aggiunto in data { $day } non è usato: è entro un mese da quello aggiunto in data { $other }.
added_step_near_end = Il gradino aggiunto in data { $day } non è usato: serve un mese di produzione prima e uno dopo.
days_edited_by_owner = Alcuni giorni sono stati esclusi o ripristinati a mano, e questo può cambiare il tasso.
loss_unusually_fast = È raro che i pannelli invecchino così in fretta. Cercare prima ombre in aumento, sporco o pannelli che si sono guastati uno alla volta.
many_days_left_out = La quota di giorni esclusi è pari a { NUMBER($percent, maximumFractionDigits: 0) } %.
rate_changed = Il tasso è cambiato nel corso dello storico, quindi il valore principale è una media. Vedere il tasso nel tempo.
rate_corrected_for_clipping = L’inverter raggiunge il suo limite, in ore che valgono { NUMBER($percent, maximumFractionDigits: 0) } % dell’energia di un giorno sereno. Questo nasconde il degrado, quindi il tasso è corretto al rialzo.
recent_fall = All’incirca dal { $day } la produzione è molto sotto la sua tendenza. È troppo presto per parlare di gradino, e non è degrado: controllare se l’impianto ha un guasto o è coperto di neve.
step_removed_by_owner = Un gradino è stato rimosso a mano. Se era reale, ora conta come degrado.
step_unclear = Non è chiaro se la produzione sia cambiata di colpo intorno al { $day }, quindi il tasso e il suo intervallo tengono conto di entrambi i casi. Se lo sa, aggiunga o rimuova quel gradino.

method_csd = Decomposizione classica
method_csd_multiplicative = Classica, moltiplicativa
method_envelope = Inviluppo dei giorni sereni
method_envelope_weather = Inviluppo dei giorni sereni, con irraggiamento
method_holt_winters = Holt-Winters
method_lls = Minimi quadrati
method_per_sunshine = Produzione su irraggiamento
method_seasonal = Modello stagionale
method_seasonal_weather = Modello stagionale, corretto per l’irraggiamento
method_stl = STL
method_year_on_year = Anno su anno

sample_healthy = Un tetto in salute
sample_healthy_description = Dieci anni di produzione giornaliera, con una perdita dello 0,5 % all’anno.
sample_fading = Un tetto in declino
sample_fading_description = Sette anni di produzione giornaliera, con una perdita del 2 % all’anno.
sample_monthly = Totali mensili
sample_monthly_description = Sei anni di totali mensili, con una perdita dello 0,8 % all’anno.
sample_steps = Un tetto con una storia
sample_steps_description = Otto anni con neve, fermi, pannelli aggiunti e una stringa persa, con una perdita dello 0,7 % all’anno.
sample_weather = Con un file meteo
sample_weather_description = Cinque anni di produzione e irraggiamento giornalieri, con una perdita dell’1,2 % all’anno.
sample_malvoni = Una centrale da 1 MW in India
sample_malvoni_description = Quattro anni di performance ratio, dalla tabella 7 di Malvoni et al. 2020, Solar Energy.

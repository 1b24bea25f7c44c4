source-title = Quanto in fretta invecchiano i suoi pannelli solari?
source-drop = Trascini un file di produzione in un punto qualsiasi della pagina
source-choose = Scegli un file
source-samples = Non ha un file? Provi un esempio
source-add = Aggiungi file
source-clear = Ricomincia
source-simulated = Simulato
source-measured = Misurato
source-lead = Apra lo storico di produzione per sapere se c’è un problema, quanta produzione perde ogni anno e che cosa fare. Il file viene letto in questo browser e non è mai inviato altrove.
source-lead-shared = Apra lo storico di produzione per sapere se c’è un problema, quanta produzione perde ogni anno e che cosa fare. Il file viene letto in questo browser.
source-formats = CSV, Excel o zip, così come li fornisce l’app o il sito dell’inverter: uno o più file. Un mese di dati può rivelare un guasto. Per un tasso di degrado servono due anni.
source-many-files = { $first } e { $more ->
        [one] { $more } altro file
       *[other] altri { $more } file
    }

answer-no-rate = È troppo presto per dire quanto in fretta invecchiano i pannelli.
answer-spoken-no-rate = Risultato: non si può ancora dare un tasso.
answer-steady = L’impianto è invecchiato troppo poco per poterlo misurare.
answer-slow = L’impianto invecchia lentamente, o per nulla.
answer-unclear = Questo storico non permette ancora di distinguere il degrado dal meteo.
answer-80 = Fino all’80 %, a questo ritmo
answer-80-century = Oltre un secolo
answer-80-never = Non in vista
answer-80-range-never = Non entro un secolo, con nessun tasso dell’intervallo
answer-length = Durata dello storico
answer-energy = Energia prodotta
answer-energy-detail = Somma di tutte le letture
answer-loss = L’impianto perde circa { $rate } di produzione all’anno.
answer-loss-range = La perdita reale è molto probabilmente tra { $low } e { $high } all’anno.
answer-loss-caveat = È la perdita dell’intero impianto: oltre all’età dei pannelli contano sporco, ombre e guasti. Non dimostra un difetto dei pannelli.
answer-gain = La produzione dell’impianto è salita di circa { $rate } all’anno.
answer-gain-range = L’aumento reale è molto probabilmente tra { $least } e { $most } all’anno.
answer-gain-caveat = I pannelli non migliorano con l’età, quindi è cambiato qualcos’altro: ad esempio pannelli aggiunti, una riparazione o meno ombra.
answer-unclear-gain-range = La stima migliore è un aumento di { $rate } all’anno, ma il valore reale potrebbe andare da un aumento di { $gain } a una perdita di { $loss } all’anno.
answer-unclear-loss-range = La stima migliore è una perdita di { $rate } all’anno, ma il valore reale potrebbe andare da un aumento di { $gain } a una perdita di { $loss } all’anno.
answer-unclear-caveat = L’intervallo comprende lo zero, quindi la perdita non è ancora certa. Riguarda l’intero impianto e non dimostra alcun difetto dei pannelli.
answer-weather = Questo { $interval } tiene conto del meteo.
answer-interval = intervallo al 95 %
answer-interval-meaning = Da un anno all’altro l’irraggiamento varia molto più di quanto invecchino i pannelli, quindi nessuno storico dà un tasso esatto. Un intervallo così calcolato dovrebbe contenere il tasso reale 95 volte su 100.
answer-method = Metodo: { $method ->
        [envelope_weather] inviluppo dei giorni sereni, combinato con l’irraggiamento
        [seasonal] modello stagionale
        [seasonal_weather] modello stagionale, corretto per l’irraggiamento
       *[envelope] inviluppo dei giorni sereni
    }.
answer-no-clear-change = L’impianto non mostra una chiara perdita graduale.
answer-panels-loss = I pannelli in sé perdono circa { $rate }.
answer-panels-slow = I pannelli in sé invecchiano lentamente, o per nulla.
answer-panels-unclear = Non è ancora chiaro quanto in fretta invecchino i pannelli in sé.
answer-system = Intero impianto
answer-panels = Solo i pannelli
answer-tile-rate = { $rate } di perdita annua
answer-tile-range = Molto probabilmente da { $low } a { $high }
answer-minus = Il segno meno indica un aumento.
answer-weather-both = Ogni { $interval } tiene conto del meteo.
answer-both-caveat = La garanzia è valutata in base al tasso dei pannelli, che non dimostra un loro difetto.
answer-a-gain = un aumento di { $rate }
answer-a-loss = una perdita di { $rate }
answer-spoken-panels = Solo i pannelli: tra { $low } e { $high } all’anno.
answer-spoken-loss = Risultato: tra una perdita di { $low } e una perdita di { $high } all’anno.
answer-spoken-either = Risultato: tra un aumento di { $low } e una perdita di { $high } all’anno.
answer-spoken-gain = Risultato: tra un aumento di { $low } e un aumento di { $high } all’anno.
answer-80-about = Circa { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } anni
answer-80-perhaps = Forse { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } anni
answer-80-range = Da { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } a { NUMBER($latest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } anni dall’inizio dello storico
answer-80-range-long = Da { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } a oltre 100 anni dall’inizio dello storico
answer-80-range-open = Non prima di { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } anni dall’inizio dello storico, e forse molto più tardi
answer-years = { NUMBER($years, minimumFractionDigits: 1, maximumFractionDigits: 1) } anni
answer-days = { $days ->
        [one] { $days } giorno
       *[other] { $days } giorni
    }

verdict-normal = { $of ->
        [panels] Il degrado dei pannelli è nella norma.
       *[system] Degrado nella norma.
    }
verdict-normal-but-fault = Degrado nella norma, a parte il guasto indicato sopra.
verdict-normal-but-watch = Degrado nella norma, a parte quanto indicato sopra da controllare.
verdict-near-limit = { $of ->
        [panels] I pannelli perdono all’incirca quanto ammette la garanzia.
       *[system] All’incirca quanto ammette la garanzia.
    }
verdict-near-limit-advice = È normale, e non giustifica una richiesta in garanzia.
verdict-fault-apart = Il guasto indicato sopra è una questione a parte.
verdict-faster = { $of ->
        [panels] I pannelli invecchiano più in fretta di quanto ammette la garanzia.
       *[system] Più rapido di quanto ammette la garanzia.
    }
verdict-too-early = { $of ->
        [panels] È troppo presto per dire se i pannelli rispettano i limiti della garanzia.
       *[system] È troppo presto per dire se il valore rispetta i limiti della garanzia.
    }
verdict-cannot-tell = { $of ->
        [panels] Questo storico non permette di dire se i pannelli rispettano i limiti della garanzia.
       *[system] Questo storico non permette di dire se il valore rispetta i limiti della garanzia.
    }
verdict-expired = La garanzia però è scaduta.
verdict-rising = Non è possibile valutare il degrado.
verdict-chance = La probabilità che la perdita superi il limite di garanzia ({ $allowed } all’anno) è di circa { $chance }.
verdict-chance-least = La probabilità che la perdita superi il limite di garanzia ({ $allowed } all’anno) è inferiore all’1 %.
verdict-chance-most = La probabilità che la perdita superi il limite di garanzia ({ $allowed } all’anno) è superiore al 99 %.
verdict-no-claim-yet = Non è però ancora chiaro se la produzione sia scesa sotto il livello garantito, condizione necessaria per una richiesta.
verdict-inspect = Molto probabilmente la produzione è già sotto il livello garantito. Chiedere all’installatore di ispezionare l’impianto.
verdict-wait = { $years ->
        [one] Circa un altro anno di dati dovrebbe
       *[other] Circa altri { $years } anni di dati dovrebbero
    } chiarirlo, a meno che il tasso reale non sia molto vicino a quel limite.
verdict-no-wait = Altri anni di dati come questi non lo chiarirebbero a breve, ma un installatore può provare i pannelli.
verdict-add-weather = Un file meteo sarebbe utile già ora.
verdict-add-days = Letture giornaliere sarebbero utili già ora.
verdict-add-either = Letture giornaliere o un file meteo sarebbero utili già ora.

trend-title = L’impianto rispetto alla garanzia
trend-unit = % della produzione iniziale
trend-measured = Tendenza misurata
trend-warranty = Garanzia
trend-periods = Il tasso nel tempo
trend-periods-differ = Questi periodi differiscono più di quanto spieghi il caso.
trend-periods-alike = Questi periodi non mostrano un chiaro cambio di ritmo.
trend-whole = Intero storico
system-band = Banda al 95 %
system-step = Gradino
system-rate = Tasso
system-rate-unit = % di perdita annua
trend-clear-days = Giorni sereni
trend-readings = Letture
trend-about-clear-days = Produzione dei giorni sereni, al netto delle stagioni e di eventuali gradini. Le stagioni troppo variabili per contare molto non sono mostrate.
trend-about-readings = Produzione, al netto delle stagioni e di eventuali gradini. Le stagioni troppo variabili per contare molto non sono mostrate.
trend-about-panels = La garanzia copre solo i pannelli, quindi va confrontata con la loro linea.
trend-about-installed = Per gli anni tra l’installazione e l’inizio dello storico si ipotizza la stessa perdita.
trend-about-fall = Il blocco finale è la produzione persa dal { $since }, che non è degrado.
trend-fault = Persa per il guasto
trend-fall = Calo recente
system-span = { $first } – { $last }

options-warranty = Inserisci la garanzia
options-warranty-about = Le condizioni sono nella scheda tecnica dei pannelli. Se manca, scegliere quelle comuni alla loro epoca.
options-terms = Condizioni
options-terms-current = Attuali: 84,8 % a 25 anni
options-terms-older = Meno recenti: 80 % a 25 anni
options-terms-own = Personalizzate
options-installed = Installato il
options-installed-hint = Se vuoto, il primo giorno con produzione dello storico.
options-first-year-drop = Calo del primo anno
options-yearly-loss = Perdita annua successiva
options-term = Durata
options-term-unit = anni
options-latitude = Latitudine
options-latitude-unit = ° nord
options-longitude = Longitudine
options-longitude-unit = ° est
options-kw = Potenza dell’impianto
options-kw-hint = La potenza nominale di tutti i pannelli, o kWp.
options-area = Superficie dei pannelli
options-area-hint = Per l’efficienza dell’impianto.

history-title = Storico di produzione
history-about-totals = Ogni barra è il totale di un mese.
history-about-days = Ogni punto è un giorno. I giorni sereni tracciano il bordo superiore; nuvole o neve abbassano gli altri.
history-about-months = La lettura di ogni mese, in media sui suoi giorni.
history-about-readings = Ogni punto è una lettura, in media sui giorni che copre.
history-spikes = I picchi sono tagliati in alto.
history-total = Totale del mese
history-reading = Lettura
history-left-out = Esclusi
history-per-day = { $unit }/giorno
parts-title = Il degrado, al netto delle stagioni
parts-about = La produzione sale e scende con le stagioni molto più di quanto cali con l’età. Scomporla fa emergere il cambiamento lento.
parts-method = Metodo di scomposizione
parts-output = Produzione
parts-observed = Osservata
parts-observed-about = Produzione media di ogni mese.
parts-trend = Tendenza
parts-trend-about = Con le stagioni livellate. Le ondulazioni dipendono soprattutto dal meteo.
parts-seasonal = Stagionalità
parts-seasonal-about = L’andamento che si ripete ogni anno.
parts-residual = Residuo
parts-residual-about = Ciò che resta: meteo insolito, neve e fermi.
parts-factor = fattore
parts-line = Retta stimata
parts-too-short = Questa parte richiede uno storico più lungo.

steps-undo = Annulla le mie modifiche ai gradini
steps-add-title = Aggiungi un cambiamento noto
steps-add-about = Se dei pannelli sono stati aggiunti, persi o riparati, indicare il giorno. Il cambiamento viene misurato ed escluso dal tasso.
steps-day = Giorno del cambiamento
steps-add = Aggiungi gradino
steps-day-missing = Scegliere prima un giorno.
steps-step = { $change } (da { $low } a { $high }). { $cause }
steps-step-exact = { $change }. { $cause }
steps-rose = La produzione è salita di { $size } intorno al { $day }
steps-fell = La produzione è calata di { $size } intorno al { $day }
steps-cause-added = È stato aggiunto da lei.
steps-cause-reshaped = Alcune stagioni sono cambiate più di altre, come accade con una nuova ombra.
steps-cause-rise = Potrebbero essere stati aggiunti o riparati dei pannelli.
steps-cause-fall = Potrebbe essersi guastato un pannello, una stringa o un microinverter.
steps-cause-huge = Un cambiamento così grande può dipendere da un intero inverter, oppure dal contatore o dalla sua unità.
steps-about = I gradini sono esclusi dal tasso.
steps-remove = Rimuovi
steps-reject = Non è un gradino

quality-title = Quali giorni contano
quality-none = Nessun giorno è stato escluso.
quality-counts = Giorni esclusi, per motivo
quality-spells = Giorni esclusi
quality-from = Dal
quality-to = Al
quality-days = Giorni
quality-why = Motivo
quality-undo = Annulla
quality-edit = Escludi o ripristina dei giorni
quality-edit-about = Escludere i giorni che si sa non essere stati normali, ad esempio per lavori sul tetto. I giorni senza produzione non si possono ripristinare.
quality-edit-wrong = Scegliere un primo giorno, e un ultimo giorno che non lo preceda.
quality-leave-out = Escludi
quality-restore = Ripristina
quality-list = Giorni esclusi dal tasso: { $days }
quality-lost = Fermi e periodi di bassa produzione sono costati circa { $energy }. Un giorno senza lettura non conta come perdita.
quality-you-left-out = Ha escluso i giorni dal { $first } al { $last }.
quality-you-restored = Ha ripristinato i giorni dal { $first } al { $last }.

reason-before-commissioning = Prima dell’avvio dell’impianto
reason-gap = Nessuna lettura
reason-no-output = Nessuna produzione
reason-part-day = Mancano alcune ore
reason-catch-up = Dopo una lacuna: può includere energia dei giorni precedenti
reason-spike = Più di quanto dia un giorno sereno
reason-impossible = Valore impossibile
reason-repeated = Stesso valore, ripetuto
reason-low-spell = Periodo basso: neve, guasto o tempo molto nuvoloso
reason-by-owner = Escluso da lei

calendar-title = Calendario
calendar-about = Un colore più intenso indica più produzione. Un trattino grigio è un giorno escluso, uno spazio vuoto non ha lettura.
calendar-label = Produzione giornaliera. I valori sono nella tabella dello storico di produzione.
calendar-hint = Puntare un giorno per vederne la produzione.
calendar-day = { $day }: { $fact }
calendar-day-left-out = { $day }: { $value }. { $reason }
calendar-day-outside = { $day }: fuori dallo storico

years-title = Anno per anno
years-account = Dove è finita l’energia
years-ageing = Degrado
years-outages = Fermi
years-steps = Gradini
years-weather = Meteo e sporco
years-overlay = Gli anni sovrapposti
years-overlay-about = Ogni linea è un anno. Differiscono soprattutto per il meteo.
years-overlay-about-many = Ogni linea è un anno; sono grigie tutte tranne il primo e l’ultimo anno intero. Differiscono soprattutto per il meteo.
years-account-about = Rispetto a un impianto nuovo con un meteo normale.
years-account-ageing = In tutto, il degrado ha sottratto circa { $energy }.

system-statistics = Statistiche
system-indices = Indici di prestazione
system-samples = Prova un esempio
details-textbook-about = Un intervallo da manuale tratta ogni mese come un dato indipendente. Il meteo però persiste, quindi è troppo stretto ed è mostrato solo per confronto.
details-methods = Il tasso secondo ogni metodo
details-methods-about = I punti sono le stime migliori, le linee gli intervalli al 95 %. Un tasso negativo è un aumento.
details-lines = Rette stimate
details-lines-about = Qui t è il numero del mese, il tasso è −1200 a / b, e l’incertezza è quella di Malvoni et al. 2020, eq. 11. Questi metodi prendono lo storico così com’è, con il meteo e gli eventuali gradini.
details-line = Retta a t + b
details-uncertainty = Incertezza
details-slope-error = Errore di a
details-intercept-error = Errore di b
details-rmse = RMSE
details-about = Informazioni sull’analisi
details-value = Valore
details-readings = Letture
details-months = Mesi con un valore
details-first-year = Energia del primo anno, stimata
details-method = Metodo principale
details-error = Il suo errore standard
details-version = Versione di Sunfade
details-headline = Principale: { $method }
details-textbook = Da manuale: { $method }
details-daily = { $count }, giornaliere
details-monthly = { $count }, mensili
details-irregular = { $count }, irregolari
details-months-of = { $filled } su { $all }
details-per-year = { $percent } all’anno

indices-meaning = La resa finale è l’energia divisa per la potenza nominale; la resa di riferimento è l’irraggiamento in ore di pieno sole. Il performance ratio è il rapporto tra le due. Il fattore di capacità è l’energia rispetto a quella della potenza nominale erogata giorno e notte.
indices-days = Giorni
indices-energy = Energia, kWh
indices-final-yield = Resa finale, h/giorno
indices-reference-yield = Resa di riferimento, h/giorno
indices-performance-ratio = Performance ratio, %
indices-system-efficiency = Efficienza dell’impianto, %
indices-capacity-factor = Fattore di capacità, %
indices-none = Gli indici richiedono l’energia, ma questo storico contiene rapporti.
indices-no-sunshine = Resa di riferimento, performance ratio ed efficienza richiedono un file meteo.
indices-horizontal = L’irraggiamento è quello sul piano orizzontale, non sui pannelli, quindi d’inverno il rapporto di un campo inclinato risulta alto.
indices-plane = L’irraggiamento è quello sul piano dei pannelli.
indices-by-month = Per mese
indices-year = Anno
indices-month = Mese
indices-years = Indici per anno
indices-months = Indici per mese

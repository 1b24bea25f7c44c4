health-fault = L’impianto ha un problema.
health-watch = C’è qualcosa da controllare.
health-since = Dal
health-loss = Produzione persa
health-cost = Costa
health-per-month = { $energy } al mese
finding-chart = Mostra il grafico

worth = Vale circa { $sum }, a { $price } al kWh.
worth-example = Vale circa { $sum }, a un prezzo di esempio di { $price } al kWh.
worth-partly-example = Vale circa { $sum }, a { $price } al kWh, prezzo basato in parte su esempi.

action = Che cosa fare:
action-nothing = Non serve fare nulla.
action-check = Controllare il tetto e il display dell’inverter, e ripetere l’analisi tra qualche settimana.
action-alert = Attivare gli avvisi nell’app dell’inverter, per accorgersi del prossimo fermo entro un giorno.
action-check-lasting = Cercare sporco o nuove ombre, e un pannello o una stringa fermi nell’app dell’inverter. Se non si trova il motivo, chiedere all’installatore.
action-wash = Far lavare i pannelli, se costa meno di quanto fa perdere lo sporco.
action-trim = Cercare ciò che fa ombra e farlo potare.
action-call-installer = Chiamare l’installatore e inviargli il rapporto stampato di questa pagina.
action-claim = Presentare una richiesta in garanzia, con il rapporto stampato di questa pagina.

causes-title = Che cosa sottrae energia, oltre al degrado
cause-shade = Ombra in aumento
cause-soiling = Sporco
cause-clipping = Limite di potenza
cause-curtailment = Riduzioni di potenza
cause-panel-loss = Pannelli guasti
cause-outage = Fermi
cause-snow = Neve
cause-per-year = { $energy } all’anno
cause-share = { $percent } della produzione
cause-range = Probabilmente da { $low } a { $high }
cause-details = Dettagli
cause-details-and-chart = Dettagli e grafico
cause-seen-since = Si osserva per la prima volta il { $since } e sottrae { $percent } della produzione annua.
cause-seen-until = Si osserva dal { $since } al { $until } e sottrae { $percent } della produzione annua.

compared-title = I singoli componenti
compared-count = I file contengono { $all } tra pannelli, stringhe o inverter. Nel confronto tra loro, { $odd ->
        [0] nessuno si discosta
        [one] uno si discosta
       *[other] { $odd } si discostano
    }.
compared-all = Tutti i componenti ({ $all })
compared-named = { $name }: { $text }
compared-ok = Regolare
compared-watch = Da seguire
compared-fault = Guasto
compared-name = Componente
compared-status = Stato
compared-output = Produzione, % dell’attesa
compared-extra-rate = Perdita in più, % annuo

hours-title = Ora per ora
hours-hour = Ora del giorno
hours-map = Tutte le ore dello storico
hours-map-about = { $days ->
        [one] Ogni colonna è un giorno.
       *[other] Ogni colonna è il migliore di { $days } giorni.
    } L’ombra intacca un bordo, un limite appiattisce il centro.
hours-clear = Un giorno sereno, allora e oggi
hours-clear-about = La stessa stagione, nel primo e nell’ultimo anno. Anche foschia e caldo spostano un singolo giorno di qualche punto percentuale.
